import { range } from '../core/data/arrays.js';
import type { DenseBatch, VectorBatch } from '../core/data/batch.js';
import { describeShape } from '../core/data/shape.js';
import { toDense } from '../core/data/sparse.js';
import type { Dataset } from '../core/dataset.js';
import type { WorkOptions } from '../core/engine/engine.js';
import type { RunOptions } from '../core/engine/thread-engine.js';
import { LintelError } from '../core/errors.js';
import type { FittedPipeline } from '../core/fitted-pipeline.js';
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
  const all = await Examples.of(test);
  const { sample = 1, seed } = options;
  const rows = sample < 1 ? stratifiedSample(all.truth, sample, seed) : range(all.count);
  const { data, truth } = all.select(rows);
  return measure(model.labels, await scoreAll(model, data, options), truth, rows);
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
  const [expected, given] = [input.shape, shape].map((known) => {
    if (known.kind === 'table')
      return `a table of ${known.columns.map(({ name, type }) => `${name} (${type})`).join(', ')}`;
    return describeShape(known.kind === 'vector' ? { kind: 'vector', width: known.width } : known);
  });
  if (expected === given) return;
  throw new LintelError(
    'invalid-data',
    `The model takes ${expected}, but the data is ${given}. Load it with { like: model.input } to line it up.`,
  );
}
