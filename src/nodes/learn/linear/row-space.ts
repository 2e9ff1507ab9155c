import { toShared } from '../../../core/data/arrays.js';
import type { LabelBatch, SparseBatch } from '../../../core/data/batch.js';
import type { FitPlan } from '../../../core/definition.js';
import { defineScatter, type ScatterTask } from '../../../core/engine/task.js';
import type { FitContext } from '../../../core/fit/fit-context.js';
import type { TrainingData } from '../../../core/fit/training-data.js';
import { weighClasses } from '../class-weights.js';
import { dot } from '../linear-algebra/dot.js';
import { type Evaluation, minimise } from '../linear-algebra/lbfgs.js';
import { addSparseTransposeTimes, sparseTimes } from '../linear-algebra/sparse-products.js';
import { type LinearWeights, scoreShape } from '../linear-model.js';
import { columnsFor, FEWER_FEATURES, type ProblemInfo, weightCount } from './classifier.js';
import { type Descent, searchOptions } from './descend.js';
import { GradientBasis } from './gradient-basis.js';
import { toSlopes } from './loss-pass.js';
import { sharedRowsBytes, shareRows } from './shared-rows.js';

type Context = Pick<FitContext, 'memo' | 'scatter' | 'progress'>;

const COLUMNS_IN_BLOCK = 4;
/** More than any step takes. */
const EVALUATIONS_IN_STEP = 32;

export function rowSpacePlan(node: ProblemInfo, iterations: number): FitPlan {
  const scores = node.rows * columnsFor(scoreShape(node.labels).width);
  return {
    bytes:
      sharedRowsBytes(node.training, node.rows) + 32 * (iterations + 2) * scores + 12 * weightCount(node),
    note: 'L-BFGS in the space of the rows',
    remedy: FEWER_FEATURES,
  };
}

/**
 * The steps of `descend` without preconditioning, for sparse rows that are fewer than their columns.
 * L-BFGS never leaves the span of its gradients, and each gradient is a combination of the rows. So the
 * search has one coordinate for each gradient, after the bias, and no weight is computed until the end.
 */
export async function descendInRowSpace(
  data: TrainingData<'vector'>,
  context: Context,
  { loss, l2, iterations, classWeights }: Pick<Descent, 'loss' | 'l2' | 'iterations' | 'classWeights'>,
): Promise<LinearWeights> {
  context.progress(0, 1 / (iterations + 1));
  const query = { loss, classWeights: weighClasses(classWeights, data.set.labels as LabelBatch) };
  const { rows, labels } = await shareRows(data, context);
  const columns = columnsFor(data.classes.length);
  const basis = new GradientBasis();
  const sums = new Float64Array(rows.count * columns);
  const slopes = toShared(new Float32Array(sums.length));
  const objective = async (point: Float64Array): Promise<Evaluation> => {
    const coordinates = point.subarray(columns);
    basis.combine('scores', coordinates, sums);
    for (let at = 0; at < sums.length; at++) slopes[at] = sums[at] + point[at % columns];
    const summary = { loss: (l2 / 2) * dot(coordinates, coordinates), bias: new Float64Array(columns) };
    toSlopes(slopes, labels, query, summary);
    const scores = await scoreGradient({ rows, slopes }, context);
    const gradient = new Float64Array(point.length);
    gradient.set([...summary.bias, ...basis.extend({ factors: new Float64Array(slopes), scores })]);
    for (let at = columns; at < point.length; at++) gradient[at] += l2 * point[at];
    return { loss: summary.loss, gradient };
  };
  const start = new Float64Array(columns + EVALUATIONS_IN_STEP * iterations);
  const best = await minimise(objective, start, searchOptions(iterations, context));
  const matrix = new Float32Array(rows.width * columns);
  slopes.set(basis.combine('factors', best.subarray(columns), sums));
  addSparseTransposeTimes(rows, slopes, matrix);
  return { matrix, bias: new Float32Array(best.subarray(0, columns)) };
}

interface Gradient {
  readonly rows: SparseBatch;
  readonly slopes: Float32Array;
}

/** AA' * slopes, for the rows A, with the columns spread over the engine. */
async function scoreGradient(gradient: Gradient, { scatter }: Context): Promise<Float64Array> {
  const { rows, slopes } = gradient;
  const columns = slopes.length / rows.count;
  const firsts = Array.from(
    { length: Math.ceil(columns / COLUMNS_IN_BLOCK) },
    (_, at) => at * COLUMNS_IN_BLOCK,
  );
  const blocks = await scatter(scoreGradientBlock, firsts, gradient, 4 * rows.values.length * columns);
  const scores = new Float64Array(slopes.length);
  for (const [number, block] of blocks.entries()) {
    const size = block.length / rows.count;
    for (let row = 0, at = 0; row < rows.count; row++) {
      for (let column = 0; column < size; column++)
        scores[row * columns + firsts[number] + column] = block[at++];
    }
  }
  return scores;
}

export const scoreGradientBlock: ScatterTask<Gradient, number, Float32Array> = defineScatter({
  kind: 'scoreGradientBlock',
  run(first: number, { rows, slopes }: Gradient): Float32Array {
    const columns = slopes.length / rows.count;
    const size = Math.min(COLUMNS_IN_BLOCK, columns - first);
    const block = new Float32Array(rows.count * size);
    for (let row = 0, at = 0; row < rows.count; row++) {
      for (let column = 0; column < size; column++) block[at++] = slopes[row * columns + first + column];
    }
    const weights = new Float32Array(rows.width * size);
    addSparseTransposeTimes(rows, block, weights);
    return sparseTimes(rows, weights, new Float32Array(size));
  },
});
