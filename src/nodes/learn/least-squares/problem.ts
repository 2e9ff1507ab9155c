import { z } from 'zod';
import type { Shape, VectorShape } from '../../../core/data/shape.js';
import type { ParamsOf } from '../../../core/define.js';
import type { Resources } from '../../../core/definition.js';
import type { FitContext } from '../../../core/fit/fit-context.js';
import type { TrainingData } from '../../../core/fit/training-data.js';
import { scaleFor } from '../../vector/standard-scaler.js';
import type { Matrix } from '../linear-algebra/matrix.js';
import { scoreShape } from '../linear-model.js';

export const leastSquaresParams = {
  lambda: z.number().min(0).max(1e30).default(1).describe('The weight of the penalty |x|²'),
  solver: z
    .enum(['auto', 'normal', 'qr', 'lbfgs', 'block'])
    .default('auto')
    .describe('`auto` picks by rows, width, sparsity and memory'),
  precision: z
    .enum(['float32', 'auto'])
    .default('float32')
    .describe(
      'For `normal` and class labels. `auto` rounds the features of a large problem to bytes, where the processor multiplies those faster and the rounding proves small',
    ),
  iterations: z.int().min(1).max(100_000).default(100).describe('For `lbfgs`: the most steps'),
  blockSize: z.int().min(1).default(4096).describe('For `block`: the most columns in a block'),
  epochs: z.int().min(1).max(1000).default(3).describe('For `block`: the sweeps over all blocks'),
};
export type LeastSquaresParams = ParamsOf<typeof leastSquaresParams>;

export interface Problem {
  readonly data: TrainingData<'vector'>;
  readonly context: FitContext<LeastSquaresParams, 'vector'>;
  /** Penalise the weights as if each column had been divided by its standard deviation. */
  readonly standardise: boolean;
}

export interface Columns {
  readonly mean: Float64Array;
  /** What a StandardScaler would multiply by; ones when the problem is not standardised. */
  readonly scale: Float32Array;
}

/** The model (x - mean) * weights + offset. */
export interface Solution extends Columns {
  readonly weights: Matrix;
  readonly offset: Float64Array;
}

export interface ProblemSize {
  readonly rows: number;
  readonly width: number;
  /** In a row, when rows are sparse. */
  readonly nonZeros?: number;
  readonly targets: number;
}

export function sizeOf(
  { width, nonZeros }: VectorShape,
  rows: number,
  labels: Shape | undefined,
): ProblemSize {
  return { rows, width, nonZeros, targets: Math.max(1, scoreShape(labels).width) };
}

export interface Solver {
  describe(size: ProblemSize, params: LeastSquaresParams): string;
  /** Without the partitions in use. */
  bytes(size: ProblemSize, params: LeastSquaresParams, resources: Resources): number;
  solve(problem: Problem): Promise<Solution>;
}

/** `squares` holds each column's sum of squared distances from its mean. Scaling a column only changes its penalty. */
export function penalise(
  { context, standardise }: Problem,
  rows: number,
  mean: Float64Array,
  squares: Float64Array,
): Columns & { readonly penalties: Float64Array } {
  const scale = Float32Array.from(squares, (sum, column) =>
    standardise ? scaleFor(sum / Math.max(1, rows - 1), mean[column]) : 1,
  );
  return {
    mean,
    scale,
    penalties: Float64Array.from(scale, (factor) => context.params.lambda / factor ** 2),
  };
}
