import type { Resources } from '../../../core/definition.js';
import type { Task } from '../../../core/engine/task.js';
import { byteGramBytes, MOST_BYTE_COLUMNS } from '../linear-algebra/byte-gram.js';
import { Cholesky, PRODUCT_NOISE } from '../linear-algebra/cholesky.js';
import { type Gram, gramBytes } from '../linear-algebra/gram.js';
import { type Multiplier, withMultiplier } from '../linear-algebra/multiplier.js';
import { passOnThreads, summariseByteGram, summariseGram } from '../linear-algebra/passes.js';
import { diagonalOf, extraRowsOf, triangleBytes } from '../linear-algebra/triangle.js';
import {
  type LeastSquaresParams,
  type Problem,
  type ProblemSize,
  penalise,
  type Solution,
  type Solver,
  sizeOf,
} from './problem.js';

interface Solved {
  readonly solution: Solution;
  readonly factor: Cholesky;
  readonly penalties: Float64Array;
}

/** With fewer columns or multiplications, rounding would save little time. */
const ROUNDED_FROM = { width: 1024, products: 1e10 };
/** A pivot is what the earlier columns leave unexplained of one. Rounding may make up this share of it. */
const MOST_NOISE = 0.05;

/** Solves (A'A + lambda I) x = A'b, after one pass; or after a second, when rounding has proved too coarse. */
export const normalSolver: Solver = {
  describe: (): string => 'normal equations',
  bytes(size: ProblemSize, params: LeastSquaresParams, { threads }: Resources): number {
    const { width, targets } = size;
    const rounding = triesBytes(size, params) ? byteGramBytes(width, targets) : 0;
    const triangle = triangleBytes(width, targets);
    return threads * (Math.max(gramBytes(width, targets), rounding + triangle) + triangle) + 2 * triangle;
  },
  async solve(problem: Problem): Promise<Solution> {
    const { data, context } = problem;
    const gramBy = (task: Task<undefined, Gram>): Promise<Gram> =>
      context.memo(`${task.kind}/${data.key}`, () => passOnThreads(data, context.resources, task, undefined));
    // The targets are rounded too, which leaves only those of classes exact.
    const rounds =
      data.isOptimized &&
      data.labelShape?.kind === 'label' &&
      triesBytes(sizeOf(data.shape, data.rows, data.labelShape), context.params);
    context.progress(0, 0.9);
    const gram = await gramBy(rounds ? summariseByteGram : summariseGram);
    context.progress(0.9);
    if (!gram.noise) return (await solveGram(problem, gram)).solution;
    const rounded = await solveRounded(problem, gram, gram.noise);
    return (rounded ?? (await solveGram(problem, await gramBy(summariseGram)))).solution;
  },
};

function triesBytes({ rows, width, targets }: ProblemSize, { precision }: LeastSquaresParams): boolean {
  const isLarge = width >= ROUNDED_FROM.width && rows * width ** 2 >= ROUNDED_FROM.products;
  return precision === 'auto' && isLarge && width + targets <= MOST_BYTE_COLUMNS;
}

export function solveGram(problem: Problem, gram: Gram): Promise<Solved> {
  return solveWith(problem, gram, (penalties, multiplier) =>
    Cholesky.of(gram.products, penalties, PRODUCT_NOISE, multiplier),
  ) as Promise<Solved>;
}

function solveRounded(problem: Problem, gram: Gram, noise: Float64Array): Promise<Solved | undefined> {
  const smallestPivots = noise.map((squares) => squares / MOST_NOISE);
  return solveWith(problem, gram, (penalties, multiplier) =>
    Cholesky.ifAbove(gram.products, penalties, smallestPivots, multiplier),
  );
}

function solveWith(
  problem: Problem,
  { rows, mean, products }: Gram,
  factorise: (penalties: Float64Array, multiplier: Multiplier) => Promise<Cholesky | undefined>,
): Promise<Solved | undefined> {
  const { penalties, ...columns } = penalise(
    problem,
    rows,
    mean.slice(0, products.size),
    diagonalOf(products),
  );
  return withMultiplier(problem.context.device, async (multiplier) => {
    const factor = await factorise(penalties, multiplier);
    if (!factor) return undefined;
    const weights = await factor.solve(extraRowsOf(products), multiplier);
    return { solution: { ...columns, weights, offset: mean.slice(products.size) }, factor, penalties };
  });
}
