import type { DenseBatch } from '../../../core/data/batch.js';
import { toDense } from '../../../core/data/sparse.js';
import { columnSummaryOf } from '../../vector/column-statistics.js';
import { centred } from '../linear-algebra/centred-rows.js';
import { Cholesky, DATA_NOISE } from '../linear-algebra/cholesky.js';
import { type Matrix, scaleRows, zeros } from '../linear-algebra/matrix.js';
import { type Multiplier, withMultiplier } from '../linear-algebra/multiplier.js';
import { targetsOf } from '../linear-algebra/passes.js';
import {
  addDotProducts,
  addOuterProduct,
  diagonalOf,
  emptyTriangle,
  type Triangle,
  triangleBytes,
} from '../linear-algebra/triangle.js';
import {
  type Columns,
  type Problem,
  type ProblemSize,
  penalise,
  type Solution,
  type Solver,
} from './problem.js';

const CHUNK_COLUMNS = 1040;

/** For fewer rows than columns: x = A'(AA' + lambda I)⁻¹b. Float64 throughout, as AA' mixes columns of all sizes. */
export const dualSolver: Solver = {
  describe: (): string => 'normal equations (dual)',
  bytes: ({ rows, width, targets }: ProblemSize): number =>
    2 * triangleBytes(rows) + rows * (12 * width + 16 * CHUNK_COLUMNS) + 16 * targets * (rows + width),
  solve: (problem: Problem): Promise<Solution> =>
    withMultiplier(problem.context.device, (multiplier) => solveDual(problem, multiplier)),
};

interface RowProducts {
  readonly features: DenseBatch;
  readonly targets: DenseBatch;
  readonly columns: Columns;
  readonly products: Triangle;
}

async function solveDual(problem: Problem, multiplier: Multiplier): Promise<Solution> {
  const { data, context, standardise } = problem;
  const { features, targets, columns, products } = await context.memo(`dual/${standardise}/${data.key}`, () =>
    multiplyRows(problem, multiplier),
  );
  context.progress(0.9);
  const offset = columnSummaryOf(targets).mean;
  const right = centred(targets, offset);
  const ridge = new Float64Array(features.count).fill(context.params.lambda);
  const factor = await Cholesky.of(products, ridge, DATA_NOISE, multiplier);
  const shares = await factor.solve({ ...right, data: new Float64Array(right.data) }, multiplier);
  const weights = zeros(features.width, targets.width);
  for (let start = 0; start < features.width; start += CHUNK_COLUMNS) {
    const chunk = await multiplier.multiply("a'b", scaledChunk(features, columns, start), shares);
    weights.data.set(chunk.data, start * targets.width);
  }
  return { ...columns, weights: scaleRows(weights, columns.scale), offset };
}

async function multiplyRows(problem: Problem, multiplier: Multiplier): Promise<RowProducts> {
  const { data, context } = problem;
  context.progress(0, 0.5);
  const collected = await data.collect();
  const features = toDense(collected.batch);
  const { rows, mean, squares } = columnSummaryOf(features);
  const { scale } = penalise(problem, rows, mean, squares);
  const products = emptyTriangle(rows);
  for (let start = 0; start < features.width; start += CHUNK_COLUMNS) {
    context.progress(0.5 + (0.4 * start) / features.width);
    await addDotProducts(products, scaledChunk(features, { mean, scale }, start), multiplier);
  }
  // Centring leaves the products singular along the vector of ones. The centred targets have no part in it.
  const trace = diagonalOf(products).reduce((sum, value) => sum + value, 0);
  addOuterProduct(products, new Float64Array(rows).fill(1), trace / rows ** 2);
  return { features, targets: targetsOf(collected), columns: { mean, scale }, products };
}

function scaledChunk({ count, width, data }: DenseBatch, { mean, scale }: Columns, start: number): Matrix {
  const end = Math.min(width, start + CHUNK_COLUMNS);
  const chunk = zeros(count, end - start);
  for (let row = 0, entry = 0; row < count; row++) {
    for (let column = start; column < end; column++)
      chunk.data[entry++] = (data[row * width + column] - mean[column]) * scale[column];
  }
  return chunk;
}
