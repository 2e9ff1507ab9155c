import type { Schemas } from '../../client/index.js';
import { Examples } from '../../evaluation/labelled-data.js';
import { savePipeline } from '../../format/save-load.js';
import { trainModel } from '../../recipes/train.js';
import type { Trained, Training } from '../commands/train.js';
import { describeData } from '../terminal/describe.js';
import { note } from '../terminal/output.js';
import { withProgress } from '../terminal/progress.js';
import { versionOfFile, Workspace } from './workspace.js';

export function trainToFile(path: string, training: Training): Promise<Trained> {
  const { data, request, options, signal } = training;
  return Workspace.use(options, async (workspace) => {
    const { engine, catalog, limits } = workspace;
    const all = await workspace.read(data, training);
    const rows = all.split?.train ?? all;
    const { count, truth } = await Examples.of(rows);
    note(describeData(all.input.shape.kind, count, truth.classes.length));
    const given = options.test && (await workspace.read(options.test, training, all.input));
    const test = given ? (given.split?.test ?? given) : all.split?.test;
    const { model, heldOut, pipeline, ...record } = await withProgress('Training', (report) =>
      trainModel(rows, {
        ...request,
        ...{ test, engine, catalog, limits, signal },
        onProgress: ({ fraction, stage }) => report(fraction, stage),
      }),
    );
    await savePipeline(model, path);
    return {
      result: { ...versionOfFile(path), ...record } as Schemas['JobResult'],
      heldOut: heldOut?.metrics,
    };
  });
}
