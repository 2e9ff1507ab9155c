import { z } from 'zod';
import type { Vector } from '../../../core/data/batch.js';
import type { Shape, VectorShape } from '../../../core/data/shape.js';
import { defineLabelEstimator } from '../../../core/define.js';
import type { EstimatorInfo, FitPlan, Fusion, Resources, Upstream } from '../../../core/definition.js';
import { LintelError } from '../../../core/errors.js';
import type { FitContext } from '../../../core/fit/fit-context.js';
import type { TrainingData } from '../../../core/fit/training-data.js';
import type { Pipeline } from '../../../core/pipeline.js';
import { InterceptAdder } from '../../vector/intercept-adder.js';
import { StandardScaler } from '../../vector/standard-scaler.js';
import { scoreShape } from '../linear-model.js';
import { bytesFor, chooseSolver } from './choose-solver.js';
import { type Absorbed, fittedNodes } from './fitted-nodes.js';
import { type LeastSquaresParams, leastSquaresParams, sizeOf } from './problem.js';

type Info = EstimatorInfo<LeastSquaresParams, 'vector'>;

const forms = {
  input: 'vector',
  output: 'vector',
  sparse: true,
  labels: ['label', 'vector'],
  shape: ({ labels }: Info): Shape => scoreShape(labels),
  cost: ({ input, labels }: Info): number => (input.nonZeros ?? input.width) * scoreShape(labels).width,
  plan,
  fit,
} as const;

export const LeastSquares = defineLabelEstimator({
  ...forms,
  kind: 'LeastSquares',
  summary:
    "Minimises |Ax - b|² + lambda |x|² for centred features and targets. A class label is +1 for the row's class and -1 for the others.",
  params: leastSquaresParams,
  fuse: absorbScaler,
});

export const ScaledLeastSquares = defineLabelEstimator({
  ...forms,
  kind: 'ScaledLeastSquares',
  summary: 'Fits a StandardScaler, an InterceptAdder and LeastSquares in the passes of the last alone.',
  internal: true,
  params: {
    ...leastSquaresParams,
    scaler: z.strictObject({ withMean: z.boolean(), withStd: z.boolean() }).optional(),
    intercept: z.boolean(),
  },
});

function absorbScaler({ params }: Info, before: readonly Upstream[]): Fusion | undefined {
  const intercept = before[0]?.kind === InterceptAdder.definition.kind;
  const next = before[intercept ? 1 : 0];
  const scaler =
    next?.kind === StandardScaler.definition.kind ? (next.params as Absorbed['scaler']) : undefined;
  if (!scaler && !intercept) return undefined;
  return {
    absorbs: scaler && intercept ? 2 : 1,
    into: ScaledLeastSquares({ ...params, ...(scaler && { scaler }), intercept }),
  };
}

function plan({ params, training, rows, labels }: Info, resources: Resources): FitPlan {
  const size = sizeOf(training as VectorShape, rows, labels);
  const solver = chooseSolver(size, params, resources);
  return {
    bytes: bytesFor(solver, size, params, resources),
    note: solver.describe(size, params),
    remedy: `use fewer features, or ${params.solver === 'auto' || params.solver === 'block' ? 'lower `blockSize`' : 'set `solver` to "auto"'}`,
  };
}

async function fit(
  data: TrainingData<'vector'>,
  context: FitContext<LeastSquaresParams & Absorbed, 'vector'>,
): Promise<Pipeline<Vector, Vector>> {
  const { params, resources } = context;
  if (data.shape.width === 0)
    throw new LintelError(
      'invalid-data',
      'LeastSquares has no features to learn from: the nodes before it keep no column.',
    );
  const solver = chooseSolver(sizeOf(data.shape, data.rows, data.labelShape), params, resources);
  const solution = await solver.solve({ data, context, standardise: params.scaler?.withStd ?? false });
  return fittedNodes(solution, params, scoreShape(data.labelShape).classes);
}
