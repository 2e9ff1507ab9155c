import type { VectorBatch } from '../../../core/data/batch.js';
import type { Resources } from '../../../core/definition.js';
import { defineSummary, type Part, type Task } from '../../../core/engine/task.js';
import { type ColumnSummary, columnSummaryOf, mergeColumnSummaries } from '../../vector/column-statistics.js';
import { type Evaluation, lbfgsBytes, minimise } from '../linear-algebra/lbfgs.js';
import { type Matrix, scaleRows } from '../linear-algebra/matrix.js';
import { type ErrorSummary, passOnThreads, summariseErrors, targetsOf } from '../linear-algebra/passes.js';
import {
  type LeastSquaresParams,
  type Problem,
  type ProblemSize,
  penalise,
  type Solution,
  type Solver,
} from './problem.js';

/** One pass a step, with no matrix of products: for wide, sparse rows. */
export const lbfgsSolver: Solver = {
  describe: ({ nonZeros }: ProblemSize): string =>
    `L-BFGS on ${nonZeros === undefined ? 'dense' : 'sparse'} rows`,
  bytes: ({ width, targets }: ProblemSize, _: LeastSquaresParams, { threads }: Resources): number =>
    lbfgsBytes(width * targets) + threads * width * (20 * targets + 80),
  solve: solveByLbfgs,
};

export const summariseSides: Task<undefined, ColumnSummary[]> = defineSummary({
  kind: 'summariseSides',
  summarise: (part: Part<VectorBatch>): ColumnSummary[] => [part.batch, targetsOf(part)].map(columnSummaryOf),
  merge: (left: ColumnSummary[], right: ColumnSummary[]): ColumnSummary[] =>
    left.map((side, index) => mergeColumnSummaries(side, right[index])),
});

async function solveByLbfgs(problem: Problem): Promise<Solution> {
  const { context } = problem;
  const { iterations } = context.params;
  const data = problem.data.cached();
  const [{ rows, mean, squares }, { mean: offset }] = await passOnThreads(
    data,
    context.resources,
    summariseSides,
    undefined,
  );
  const { penalties, scale } = penalise(problem, rows, mean, squares);
  // The search runs in units in which every weight has the same curvature.
  const units = squares.map((sum, feature) => (sum > 0 ? (sum + penalties[feature]) ** -0.5 : 0));
  const weightsAt = (point: Float64Array): Matrix =>
    scaleRows({ rows: mean.length, columns: offset.length, data: point.slice() }, units);
  const objective = async (point: Float64Array): Promise<Evaluation> => {
    const exact = weightsAt(point);
    const weights = { ...exact, data: new Float32Array(exact.data) };
    const errors = await passOnThreads(data, context.resources, summariseErrors, { mean, weights, offset });
    return evaluate(errors, exact, penalties, units);
  };
  const onStep = (done: number): void => context.progress(done / iterations, (done + 1) / iterations);
  const best = await minimise(objective, new Float64Array(mean.length * offset.length), {
    iterations,
    onStep,
  });
  await data.release();
  return { mean, scale, weights: weightsAt(best), offset };
}

function evaluate(
  { squares, correlation }: ErrorSummary,
  weights: Matrix,
  penalties: Float64Array,
  units: Float64Array,
): Evaluation {
  const gradient = correlation.data;
  let penalty = 0;
  for (let feature = 0, entry = 0; feature < weights.rows; feature++) {
    for (let column = 0; column < weights.columns; column++, entry++) {
      const pull = penalties[feature] * weights.data[entry];
      penalty += pull * weights.data[entry];
      gradient[entry] = (pull - gradient[entry]) * units[feature];
    }
  }
  return { loss: (squares + penalty) / 2, gradient };
}
