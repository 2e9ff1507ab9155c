import { PARTITION_ROWS } from '../../../core/data/batch.js';
import type { Resources } from '../../../core/definition.js';
import { blockSolver } from './block-solver.js';
import { dualSolver } from './dual-solver.js';
import { lbfgsSolver } from './lbfgs-solver.js';
import { normalSolver } from './normal-solver.js';
import type { LeastSquaresParams, ProblemSize, Solver } from './problem.js';
import { qrSolver } from './qr-solver.js';

/** Up to this many multiplications, QR's accuracy costs no time that anyone would notice. */
const LARGEST_QR = 1e8;
/** The side of the largest matrix of products that is quicker to solve than blocks are. */
const LARGEST_EXACT = 8192;
/** A device does about this many multiplications in the time of one in a sparse loop. */
const DEVICE_ADVANTAGE = 30;

export function chooseSolver(size: ProblemSize, params: LeastSquaresParams, resources: Resources): Solver {
  const { rows, width, nonZeros, targets } = size;
  const exact = rows < width ? dualSolver : normalSolver;
  if (params.solver !== 'auto')
    return { normal: exact, qr: qrSolver, lbfgs: lbfgsSolver, block: blockSolver }[params.solver];
  const side = Math.min(rows, width);
  const products = rows * width * side;
  const lbfgsWork = params.iterations * targets * (2 * rows * (nonZeros ?? width) + 40 * width);
  const suitsExact =
    nonZeros === undefined
      ? side <= LARGEST_EXACT
      : products / 2 <= Math.max(1e10, DEVICE_ADVANTAGE * lbfgsWork);
  const candidates = [
    ...(rows >= width && products <= LARGEST_QR ? [qrSolver] : []),
    ...(suitsExact ? [exact] : []),
    nonZeros === undefined ? blockSolver : lbfgsSolver,
  ];
  const fits = (solver: Solver): boolean =>
    bytesFor(solver, size, params, resources) <= resources.memoryBytes;
  return [...candidates, lbfgsSolver].find(fits) ?? candidates[candidates.length - 1];
}

/** With the partitions in use: each exists about three times while it is computed, joined and centred. */
export function bytesFor(
  solver: Solver,
  size: ProblemSize,
  params: LeastSquaresParams,
  resources: Resources,
): number {
  const width = solver === blockSolver ? Math.min(size.width, params.blockSize) : size.width;
  const numbers = solver === lbfgsSolver ? (size.nonZeros ?? width) : width;
  const partitions = 3 * 4 * numbers * Math.min(size.rows, resources.threads * PARTITION_ROWS);
  return Math.round(solver.bytes(size, params, resources) + partitions);
}
