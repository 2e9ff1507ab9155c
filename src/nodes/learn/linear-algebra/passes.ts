import { addInto } from '../../../core/data/arrays.js';
import { type Batch, type DenseBatch, denseBatch, type VectorBatch } from '../../../core/data/batch.js';
import { toDense } from '../../../core/data/sparse.js';
import type { Resources } from '../../../core/definition.js';
import { defineSummary, type Part, type Task, type TaskContext } from '../../../core/engine/task.js';
import type { TrainingData } from '../../../core/fit/training-data.js';
import { costOf } from '../../../core/graph/node-info.js';
import { nodesOf } from '../../../core/graph/walk.js';
import { indicatorsOf } from '../../vector/label-indicators.js';
import { ByteGramAccumulator } from './byte-gram.js';
import { type CentredRows, centred, centredRows } from './centred-rows.js';
import { dot } from './dot.js';
import { type Gram, GramAccumulator, mergeGrams } from './gram.js';
import { type Matrix, subtractFrom, zeros } from './matrix.js';
import { withMultiplier } from './multiplier.js';

export type Parts = AsyncIterable<Part<VectorBatch>>;

type Accumulator = Pick<GramAccumulator, 'add' | 'finish'>;

/** Values that stand in for the targets, by partition. */
export type Residuals = Map<number, DenseBatch>;

/** The model (x - mean) * weights + offset. */
export interface CentredModel {
  readonly mean: Float64Array;
  readonly weights: Matrix<Float32Array>;
  readonly offset: Float64Array;
  readonly residuals?: Residuals;
}

/** For the errors E = targets - model, and the centred rows A: |E|² and A'E. */
export interface ErrorSummary {
  squares: number;
  readonly correlation: Matrix;
}

/** Past this many rows a summary costs little beside its pass, and more summaries let more machines help. */
const LARGEST_GRAIN = 32_768;
const SMALLEST_GRAIN = 4096;

/** One pass with few summaries, one a thread at least, as these summaries are large. */
export function passOnThreads<Args, Result>(
  data: TrainingData<'vector'>,
  { threads }: Resources,
  task: Task<Args, Result>,
  args: Args,
): Promise<NonNullable<Result>> {
  // Costly features repay a summary in fewer rows.
  const products = data.shape.width ** 2;
  const features = nodesOf(data.set.graph).reduce((cost, node) => cost + costOf(node), 0);
  const repaying = LARGEST_GRAIN * Math.min(1, (2 * products) / (products + features));
  const grain = Math.ceil(Math.min(Math.max(SMALLEST_GRAIN, repaying), data.rows / threads));
  return data.summarise({ ...task, grain }, args) as Promise<NonNullable<Result>>;
}

/** Classes give +1 and -1, vectors stay as they are, and no labels give `width` zeros. */
export function targetsOf(
  { batch, labels }: { batch: Batch; labels: Batch | undefined },
  width = 0,
): DenseBatch {
  if (!labels) return denseBatch(batch.count, width);
  return labels.kind === 'label' ? indicatorsOf(labels) : toDense(labels as VectorBatch);
}

const gramSummary = {
  merge: mergeGrams,
  ownArrays: ({ products }: Gram): Float64Array[] => products.strips.map(({ data }) => data),
  rowCost: (values: number): number => values ** 2,
};

export const summariseGram: Task<Residuals | undefined, Gram> = defineSummary({
  ...gramSummary,
  kind: 'summariseGram',
  summariseAll: floatGram,
});

/** The Gram matrix of rounded rows; on a device without fast byte products, that of `summariseGram`. */
export const summariseByteGram: Task<undefined, Gram> = defineSummary({
  ...gramSummary,
  kind: 'summariseByteGram',
  async summariseAll(parts: Parts, _: undefined, context: TaskContext): Promise<Gram> {
    const product = await (await context.device()).compileByteProduct?.();
    if (!product) return floatGram(parts, undefined, context);
    return gramOf(parts, undefined, (...sizes) => new ByteGramAccumulator(...sizes, product)).finally(
      product.dispose,
    );
  },
});

function floatGram(parts: Parts, residuals: Residuals | undefined, { device }: TaskContext): Promise<Gram> {
  return withMultiplier(device, (multiplier) =>
    gramOf(parts, residuals, (...sizes) => new GramAccumulator(...sizes, multiplier)),
  );
}

async function gramOf(
  parts: Parts,
  residuals: Residuals | undefined,
  open: (width: number, targets: number) => Accumulator,
): Promise<Gram> {
  let accumulator: Accumulator | undefined;
  for await (const part of parts) {
    const targets = residuals?.get(part.index) ?? targetsOf(part);
    accumulator ??= open(part.batch.width, targets.width);
    await accumulator.add(toDense(part.batch), targets);
  }
  return (await accumulator?.finish()) as Gram;
}

export const summariseErrors: Task<CentredModel, ErrorSummary> = defineSummary({
  kind: 'summariseErrors',
  async summariseAll(parts: Parts, model: CentredModel, context: TaskContext): Promise<ErrorSummary> {
    const summary = { squares: 0, correlation: zeros(model.weights.rows, model.weights.columns) };
    await forEachError(parts, model, context, (errors, _, rows) => {
      const widened = new Float64Array(errors.data);
      summary.squares += dot(widened, widened);
      return rows.addCorrelation(errors, summary.correlation);
    });
    return summary;
  },
  merge(left: ErrorSummary, right: ErrorSummary): ErrorSummary {
    left.squares += right.squares;
    addInto(left.correlation.data, right.correlation.data);
    return left;
  },
});

export const collectErrors: Task<CentredModel, Residuals> = defineSummary({
  kind: 'collectErrors',
  async summariseAll(parts: Parts, model: CentredModel, context: TaskContext): Promise<Residuals> {
    const residuals: Residuals = new Map();
    await forEachError(parts, model, context, ({ rows, columns, data }, partition) =>
      residuals.set(partition, denseBatch(rows, columns, data)),
    );
    return residuals;
  },
  merge: (left: Residuals, right: Residuals): Residuals => new Map([...left, ...right]),
});

function forEachError(
  parts: Parts,
  { mean, weights, offset, residuals }: CentredModel,
  { device }: TaskContext,
  use: (errors: Matrix<Float32Array>, partition: number, rows: CentredRows) => unknown,
): Promise<void> {
  return withMultiplier(device, async (multiplier) => {
    for await (const part of parts) {
      const rows = centredRows(part.batch, mean, multiplier);
      const errors = centred(residuals?.get(part.index) ?? targetsOf(part, weights.columns), offset);
      subtractFrom(errors.data, (await rows.times(weights)).data);
      await use(errors, part.index, rows);
    }
  });
}
