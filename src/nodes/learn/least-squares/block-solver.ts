import { addInto } from '../../../core/data/arrays.js';
import type { Resources } from '../../../core/definition.js';
import type { TrainingData } from '../../../core/fit/training-data.js';
import type { Cholesky } from '../linear-algebra/cholesky.js';
import { type Matrix, rowsOf, scaleRows, subtractFrom, zeros } from '../linear-algebra/matrix.js';
import { withMultiplier } from '../linear-algebra/multiplier.js';
import {
  type CentredModel,
  collectErrors,
  passOnThreads,
  type Residuals,
  summariseErrors,
  summariseGram,
} from '../linear-algebra/passes.js';
import { triangleBytes } from '../linear-algebra/triangle.js';
import { normalSolver, solveGram } from './normal-solver.js';
import type { LeastSquaresParams, Problem, ProblemSize, Solution, Solver } from './problem.js';

/** Solves for one block of columns at a time, against what the others leave unexplained. */
export const blockSolver: Solver = {
  describe: (_: ProblemSize, { blockSize, epochs }: LeastSquaresParams): string =>
    `block coordinate descent (${epochs} ${epochs === 1 ? 'epoch' : 'epochs'}, blocks of ${blockSize} columns)`,
  bytes(size: ProblemSize, params: LeastSquaresParams, resources: Resources): number {
    const width = Math.min(size.width, params.blockSize);
    const factors = params.epochs > 1 ? (size.width / width) * triangleBytes(width) : 0;
    const residuals = 4 * size.rows * size.targets * (resources.threads + 2);
    return (
      normalSolver.bytes({ ...size, width }, params, resources) +
      factors +
      residuals +
      20 * size.width * size.targets
    );
  },
  solve: solveByBlocks,
};

interface Block {
  readonly data: TrainingData<'vector'>;
  readonly columns: Int32Array;
  solution?: Solution;
  /** Kept for later epochs. A resumed fit computes it again. */
  system?: { readonly factor: Cholesky; readonly penalties: Float64Array };
}

async function solveByBlocks(problem: Problem): Promise<Solution> {
  const { context } = problem;
  const pieces = problem.data.blocks(context.params.blockSize);
  if (pieces.length === 1) return normalSolver.solve(problem);
  const blocks: Block[] = pieces.map(({ data, columns }) => ({ data: data.cached(), columns }));
  const { epochs } = context.params;
  let residuals: Residuals | undefined;
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (const [index, block] of blocks.entries()) {
      const [from, to] = [index, index + 1].map((done) => shareDone(epoch + done / blocks.length, epochs));
      context.progress(from, to);
      const isLast = epoch === epochs - 1 && index === blocks.length - 1;
      ({ solution: block.solution, residuals } = await context.checkpoint(`block ${epoch}/${index}`, () =>
        visit(problem, block, residuals, isLast),
      ));
      if (epoch < epochs - 1) continue;
      block.system = undefined;
      await block.data.release();
    }
  }
  return joinBlocks(blocks, problem.data.shape.width);
}

/** A later epoch has its features and factors already, and takes about this share of the first one's time. */
const LATER_EPOCH = 0.1;

function shareDone(epochsDone: number, epochs: number): number {
  const work = (count: number): number => Math.min(1, count) + LATER_EPOCH * Math.max(0, count - 1);
  return work(epochsDone) / work(epochs);
}

async function visit(
  problem: Problem,
  block: Block,
  residuals: Residuals | undefined,
  isLast: boolean,
): Promise<{ solution: Solution; residuals?: Residuals }> {
  const { resources } = problem.context;
  const { data, solution: before } = block;
  if (!block.system) {
    const { solution, ...system } = await solveGram(
      problem,
      await passOnThreads(data, resources, summariseGram, residuals),
    );
    block.system = system;
    if (!before) return { solution, residuals: await leftBy(solution) };
  }
  const known = before as Solution;
  const offset = new Float64Array(known.offset.length);
  const change = await improvement(problem, block, { ...known, offset }, residuals);
  const weights = { ...change, data: addInto(change.data.slice(), known.weights.data) };
  return { solution: { ...known, weights }, residuals: await leftBy({ ...known, weights: change, offset }) };

  async function leftBy(step: Solution): Promise<Residuals | undefined> {
    return isLast ? undefined : passOnThreads(data, resources, collectErrors, modelOf(step, residuals));
  }
}

/** The best change to a block's weights: (A'A + penalty)⁻¹(A' residuals - penalty * weights). */
async function improvement(
  { context }: Problem,
  { data, system }: Block,
  known: Solution,
  residuals?: Residuals,
): Promise<Matrix> {
  const { factor, penalties } = system as NonNullable<Block['system']>;
  const { rows, columns } = known.weights;
  const unchanged = modelOf({ ...known, weights: zeros(rows, columns) }, residuals);
  const { correlation } = await passOnThreads(data, context.resources, summariseErrors, unchanged);
  subtractFrom(
    correlation.data,
    scaleRows({ rows, columns, data: known.weights.data.slice() }, penalties).data,
  );
  return withMultiplier(context.device, (multiplier) => factor.solve(correlation, multiplier));
}

function modelOf({ mean, weights, offset }: Solution, residuals: Residuals | undefined): CentredModel {
  return { mean, weights: { ...weights, data: new Float32Array(weights.data) }, offset, residuals };
}

function joinBlocks(blocks: readonly Block[], width: number): Solution {
  const targets = (blocks[0].solution as Solution).offset.length;
  const whole = {
    mean: new Float64Array(width),
    scale: new Float32Array(width),
    weights: zeros(width, targets),
    offset: new Float64Array(targets),
  };
  for (const { columns, solution } of blocks) {
    const { mean, scale, weights, offset } = solution as Solution;
    addInto(whole.offset, offset);
    for (const [position, column] of columns.entries()) {
      whole.mean[column] = mean[position];
      whole.scale[column] = scale[position];
      whole.weights.data.set(rowsOf(weights, position, position + 1).data, column * targets);
    }
  }
  return whole;
}
