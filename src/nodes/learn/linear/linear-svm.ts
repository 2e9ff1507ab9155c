import { z } from 'zod';
import type { VectorShape } from '../../../core/data/shape.js';
import { defineLabelEstimator, type ParamsOf } from '../../../core/define.js';
import type { FitPlan, Resources } from '../../../core/definition.js';
import { classWeightsParam } from '../class-weights.js';
import { scoreShape } from '../linear-model.js';
import {
  classifierForms,
  classifierOf,
  FEWER_FEATURES,
  type ProblemInfo,
  problemOf,
  requireFeatures,
  weightCount,
} from './classifier.js';
import { type Descent, descend, descentPlan, iterationsParam } from './descend.js';
import { descendInDual } from './dual-solver.js';
import { sharedRowsBytes, suitsSharedRows } from './shared-rows.js';

export const linearSvmParams = {
  lambda: z.number().min(1e-9).max(1e30).default(1).describe('The weight of the penalty'),
  penalty: z
    .enum(['l2', 'l1'])
    .default('l2')
    .describe('`l2` is (|w|² + bias²) / 2. `l1` is Σ |w|, which sets weights to exactly 0'),
  iterations: iterationsParam,
  classWeights: classWeightsParam,
  solver: z
    .enum(['auto', 'dual', 'lbfgs'])
    .default('auto')
    .describe(
      'For `l2`. `dual` holds all rows in memory and suits words; `auto` picks by sparsity and memory',
    ),
};
type SvmParams = ParamsOf<typeof linearSvmParams>;

export const LinearSVM = defineLabelEstimator({
  ...classifierForms,
  kind: 'LinearSVM',
  summary:
    'Minimises Σ max(0, 1 - y (x * w + bias))² + lambda * penalty, for each class (y = 1) against the rest (y = -1). Gives raw margins.',
  params: linearSvmParams,
  shape: ({ labels }) => scoreShape(labels),
  plan: (node, resources) =>
    usesDual(node, node.params, resources)
      ? dualPlan(node, resources)
      : descentPlan(weightCount(node), resources),
  async fit(data, context) {
    requireFeatures('LinearSVM', data);
    const { params, resources } = context;
    const weights = usesDual(problemOf(data), params, resources)
      ? await descendInDual(data, context)
      : await descend(data, context, descentOf(params));
    return classifierOf(data.classes, weights);
  },
});

/** Rows that share more of their columns than this are too alike for one row at a time to converge soon. */
const MOST_DUAL_DENSITY = 0.05;

function usesDual(node: ProblemInfo, { penalty, solver }: SvmParams, resources: Resources): boolean {
  if (penalty === 'l1') return false;
  if (solver !== 'auto') return solver === 'dual';
  const { width, nonZeros = width } = node.training as VectorShape;
  return nonZeros <= MOST_DUAL_DENSITY * width && suitsSharedRows(dualPlan(node, resources), resources);
}

function dualPlan(node: ProblemInfo, resources: Resources): FitPlan {
  return {
    bytes: sharedRowsBytes(node, resources) + 12 * weightCount(node),
    note: 'dual coordinate descent',
    remedy: `${FEWER_FEATURES}, or set \`solver\` to "auto"`,
  };
}

function descentOf({ lambda, penalty, iterations, classWeights }: SvmParams): Descent {
  const [l1, l2] = penalty === 'l1' ? [lambda, 0] : [0, lambda];
  return { loss: 'squaredHinge', l1, l2, l2OfBias: l2, iterations, classWeights, precondition: true };
}
