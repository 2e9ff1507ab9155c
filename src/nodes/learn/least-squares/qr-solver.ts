import { type DenseBatch, PARTITION_ROWS } from '../../../core/data/batch.js';
import { toDense } from '../../../core/data/sparse.js';
import type { Resources } from '../../../core/definition.js';
import { defineSummary, type Task, type TaskContext } from '../../../core/engine/task.js';
import { DATA_NOISE } from '../linear-algebra/cholesky.js';
import { type Matrix, rowsOf, transposed, zeros } from '../linear-algebra/matrix.js';
import { type Multiplier, withMultiplier } from '../linear-algebra/multiplier.js';
import { type Parts, passOnThreads, targetsOf } from '../linear-algebra/passes.js';
import { backSubstitute, stackOnto } from '../linear-algebra/qr.js';
import {
  type LeastSquaresParams,
  type Problem,
  type ProblemSize,
  penalise,
  type Solution,
  type Solver,
} from './problem.js';

/** The R factor of [1 | A | b] over some rows. Reflecting the column of ones centres the others. */
interface Factor {
  readonly rows: number;
  readonly r: Matrix;
}

/** Never forms A'A, and works in float64 throughout: slower, but exact on ill-conditioned data. */
export const qrSolver: Solver = {
  describe: (): string => 'QR',
  bytes: ({ width, targets }: ProblemSize, _: LeastSquaresParams, { threads }: Resources): number =>
    8 * (width + targets) * (threads * 2 * (width + PARTITION_ROWS) + 3 * width),
  solve: (problem: Problem): Promise<Solution> =>
    withMultiplier(problem.context.device, async (multiplier) => {
      const { data, context } = problem;
      context.progress(0, 0.8);
      const factor = await context.memo(`qr/${data.key}`, async () =>
        mergeFactors(await passOnThreads(data, context.resources, factorRows, undefined), multiplier),
      );
      context.progress(0.9);
      return solveFactor(problem, factor, multiplier);
    }),
};

export const factorRows: Task<undefined, Factor[]> = defineSummary({
  kind: 'factorRows',
  merge: (left: Factor[], right: Factor[]): Factor[] => [...left, ...right],
  summariseAll: (parts: Parts, _: undefined, { device }: TaskContext): Promise<Factor[]> =>
    withMultiplier(device, async (multiplier) => {
      let r: Matrix | undefined;
      let rows = 0;
      for await (const part of parts) {
        const added = byColumn(toDense(part.batch), targetsOf(part));
        r ??= zeros(1 + part.batch.width, added.rows);
        await stackOnto(r, added, multiplier);
        rows += part.batch.count;
      }
      return (r && [{ rows, r }]) as Factor[];
    }),
});

function byColumn(features: DenseBatch, targets: DenseBatch): Matrix {
  const { count } = features;
  const columns = zeros(1 + features.width + targets.width, count);
  columns.data.fill(1, 0, count);
  columns.data.set(transposed({ rows: count, columns: features.width, data: features.data }).data, count);
  columns.data.set(
    transposed({ rows: count, columns: targets.width, data: targets.data }).data,
    count * (1 + features.width),
  );
  return columns;
}

async function mergeFactors([first, ...others]: readonly Factor[], multiplier: Multiplier): Promise<Factor> {
  for (const { r } of others) await stackOnto(first.r, transposed(r), multiplier);
  return { r: first.r, rows: others.reduce((rows, factor) => rows + factor.rows, first.rows) };
}

/** The penalty is one more row for each feature. */
async function solveFactor(problem: Problem, { rows, r }: Factor, multiplier: Multiplier): Promise<Solution> {
  const width = r.rows - 1;
  const means = r.data.slice(1, r.columns).map((value) => value / r.data[0]);
  const squares = new Float64Array(width);
  for (let row = 1; row <= width; row++) {
    for (let column = row; column <= width; column++)
      squares[column - 1] += r.data[row * r.columns + column] ** 2;
  }
  const { penalties, ...columns } = penalise(problem, rows, means.slice(0, width), squares);
  const added = zeros(r.columns, width);
  for (const [feature, penalty] of penalties.entries()) {
    // The float32 data is only known to within its rounding, which grows with the mean.
    const floor = DATA_NOISE * squares[feature] + rows * (2 ** -24 * means[feature]) ** 2;
    added.data[(1 + feature) * width + feature] = Math.sqrt(Math.max(penalty, floor)) || 1;
  }
  const penalised = { ...r, data: r.data.slice() };
  await stackOnto(penalised, added, multiplier);
  return { ...columns, weights: rowsOf(backSubstitute(penalised), 1), offset: means.slice(width) };
}
