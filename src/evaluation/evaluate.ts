import { range } from '../core/data/arrays.js';
import type { DenseBatch, VectorBatch } from '../core/data/batch.js';
import { concatBatches, sliceBatch } from '../core/data/rows.js';
import { describeShape, type Shape } from '../core/data/shape.js';
import { toDense } from '../core/data/sparse.js';
import { Dataset } from '../core/dataset.js';
import type { WorkOptions } from '../core/engine/engine.js';
import type { RunOptions } from '../core/engine/thread-engine.js';
import { LintelError } from '../core/errors.js';
import type { FittedPipeline } from '../core/fitted-pipeline.js';
import { hashOf } from '../core/hash.js';
import { Examples, type LabelledData } from './labelled-data.js';
import { measure } from './metrics.js';
import { stratifiedSample } from './splits.js';
import type { Evaluation } from './types.js';

export interface EvaluateOptions extends RunOptions, WorkOptions {
  /** Evaluate on this share of the rows, stratified by label. */
  readonly sample?: number;
  readonly seed?: number;
}

/** Scores a classifier on labelled data, on all cores. Labels are matched by name. */
export async function evaluate<A>(
  model: FittedPipeline<A, unknown>,
  test: LabelledData<A>,
  options: EvaluateOptions = {},
): Promise<Evaluation> {
  const [evaluation] = await evaluateEach(model, [{ labelled: test, sample: options.sample }], options);
  return evaluation;
}

/** Sets that are stored alike are scored in one pass, so that the model goes to each thread once. */
export async function evaluateEach<A>(
  model: FittedPipeline<A, unknown>,
  sets: readonly { readonly labelled: LabelledData<A>; readonly sample?: number }[],
  options: Omit<EvaluateOptions, 'sample'>,
): Promise<Evaluation[]> {
  const chosen = await Promise.all(
    sets.map(async ({ labelled, sample = 1 }) => {
      const all = await Examples.of(labelled);
      const rows = sample < 1 ? stratifiedSample(all.truth, sample, options.seed) : range(all.count);
      return { rows, examples: all.select(rows) };
    }),
  );
  const batches: DenseBatch[] = [];
  for (const data of joinedIfAlike(chosen.map(({ examples }) => examples.data)))
    batches.push(await scoreAll(model, data, options));
  const scores = concatBatches(batches);
  let end = 0;
  return chosen.map(({ rows, examples }) => {
    end += rows.length;
    return measure(model.labels, sliceBatch(scores, end - rows.length, end), examples.truth, rows);
  });
}

function joinedIfAlike(sets: readonly Dataset<never>[]): readonly Dataset<never>[] {
  const forms = new Set(sets.map(({ graph, source }) => graph.op === 'input' && formOf(source.shape)));
  if (sets.length === 1 || forms.size > 1 || forms.has(false)) return sets;
  const sources = sets.map(({ source }) => source);
  const partitions = sources.flatMap((source) => source.partitions);
  return [
    Dataset.fromSource({ id: hashOf(sources.map(({ id }) => id)), shape: sources[0].shape, partitions }),
  ];
}

function formOf(shape: Shape): string {
  if (shape.kind !== 'table') return describeShape(shape);
  return `a table of ${shape.columns.map(({ name, type }) => `${name} (${type})`).join(', ')}`;
}

/** A row for each item and a column for each of the model's labels. */
export async function scoreAll(
  model: FittedPipeline<never, unknown>,
  data: Dataset<never>,
  options: RunOptions & WorkOptions,
): Promise<DenseBatch> {
  requireModelShape(model, data);
  return toDense((await model.scores().apply(data).toBatch(options)) as VectorBatch);
}

function requireModelShape({ input }: FittedPipeline<never, unknown>, { shape }: Dataset<unknown>): void {
  if (!input || !shape) return;
  const [expected, given] = [input.shape, shape].map((known) =>
    formOf(known.kind === 'vector' ? { kind: 'vector', width: known.width } : known),
  );
  if (expected === given) return;
  throw new LintelError(
    'invalid-data',
    `The model takes ${expected}, but the data is ${given}. Load it with { like: model.input } to line it up.`,
  );
}
