import { batchOf } from '../../core/data/items.js';
import type { InputDescription, VectorShape } from '../../core/data/shape.js';
import { jsonInstance } from '../../http/serving/json-instance.js';
import { readInstances } from '../../http/serving/read-instances.js';
import { Explainer } from '../../serving/explain/explainer.js';
import type { Prediction } from '../../serving/predictor.js';
import { bestColumns, rounded } from '../../serving/ranking.js';
import { Scorer } from '../../serving/scorer.js';
import type { Answer, Predict, PredictOptions } from '../commands/predict.js';
import { versionOfFile, Workspace } from './workspace.js';

/** Lends `use` a function that answers as the service would, with the service's own parts. */
export function withFile<T>(
  path: string,
  options: PredictOptions,
  use: (predict: Predict) => Promise<T>,
): Promise<T> {
  return Workspace.use(options, async (workspace) => {
    const model = await workspace.openModel(path);
    const scorer = await Scorer.compile(model, workspace.engine.device, 1);
    const explainer = new Explainer(model, workspace.engine.device);
    const { labels } = model;
    const input = model.input as InputDescription;
    const scoreKind = (model.scores().graph.shape as VectorShape).scores ?? 'margin';
    const predict: Predict = async (instances) => {
      const items = await readInstances(
        { count: instances.length, at: (index) => jsonInstance(instances[index], input) },
        input,
        workspace.limits,
      );
      const scores = await scorer.score(batchOf(items, input.shape));
      const predictions: Prediction[] = [];
      for (const [row, item] of items.entries()) {
        const columns = bestColumns(scores, row, labels.length, options.top);
        const top = columns.map((column) => ({
          label: labels[column],
          score: rounded(scores[row * labels.length + column]),
        }));
        const explanation = options.explain
          ? await explainer.explain(batchOf([item], input.shape), columns[0])
          : undefined;
        predictions.push({ label: top[0].label, top, explanation });
      }
      return { ...versionOfFile(path), scoreKind, predictions } as Answer;
    };
    try {
      return await use(predict);
    } finally {
      await Promise.all([scorer.dispose(), explainer.dispose()]);
    }
  });
}
