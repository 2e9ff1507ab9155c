import type { Schemas } from '../../client/index.js';
import { evaluate } from '../../evaluation/evaluate.js';
import { unknownLabelWarnings } from '../../evaluation/unknown-labels.js';
import type { Scoring } from '../commands/evaluate.js';
import { withProgress } from '../terminal/progress.js';
import { versionOfFile, Workspace } from './workspace.js';

export function evaluateFile(path: string, scoring: Scoring): Promise<Schemas['Evaluation']> {
  const { data, options, signal } = scoring;
  return Workspace.use(options, async (workspace) => {
    const model = await workspace.openModel(path);
    const { split, ...all } = await workspace.read(data, scoring, model.input);
    const { sample, seed } = options;
    const { metrics } = await withProgress('Scoring', (onProgress) =>
      evaluate(model, split?.test ?? all, { engine: workspace.engine, sample, seed, signal, onProgress }),
    );
    return {
      id: 'local',
      ...versionOfFile(path),
      dataset: null,
      split: split ? 'test' : 'train',
      createdAt: new Date().toISOString(),
      ...metrics,
      warnings: unknownLabelWarnings(metrics),
    } as Schemas['Evaluation'];
  });
}
