import type { Resources } from '../../../core/definition.js';
import { Cholesky, PRODUCT_NOISE } from '../linear-algebra/cholesky.js';
import { type Gram, gramBytes } from '../linear-algebra/gram.js';
import { withMultiplier } from '../linear-algebra/multiplier.js';
import { passOnThreads, summariseGram } from '../linear-algebra/passes.js';
import { diagonalOf, extraRowsOf, triangleBytes } from '../linear-algebra/triangle.js';
import {
  type LeastSquaresParams,
  type Problem,
  type ProblemSize,
  penalise,
  type Solution,
  type Solver,
} from './problem.js';

/** Solves (A'A + lambda I) x = A'b, after one pass. */
export const normalSolver: Solver = {
  describe: (): string => 'normal equations',
  bytes: ({ width, targets }: ProblemSize, _: LeastSquaresParams, { threads }: Resources): number =>
    threads * (gramBytes(width, targets) + triangleBytes(width, targets)) + 2 * triangleBytes(width, targets),
  async solve(problem: Problem): Promise<Solution> {
    const { data, context } = problem;
    context.progress(0, 0.9);
    const gram = await context.memo(`gram/${data.key}`, () =>
      passOnThreads(data, context.resources, summariseGram, undefined),
    );
    context.progress(0.9);
    return (await solveGram(problem, gram)).solution;
  },
};

export async function solveGram(
  problem: Problem,
  { rows, mean, products }: Gram,
): Promise<{ solution: Solution; factor: Cholesky; penalties: Float64Array }> {
  const { penalties, ...columns } = penalise(
    problem,
    rows,
    mean.slice(0, products.size),
    diagonalOf(products),
  );
  return withMultiplier(problem.context.device, async (multiplier) => {
    const factor = await Cholesky.of(products, penalties, PRODUCT_NOISE, multiplier);
    const weights = await factor.solve(extraRowsOf(products), multiplier);
    return { solution: { ...columns, weights, offset: mean.slice(products.size) }, factor, penalties };
  });
}
