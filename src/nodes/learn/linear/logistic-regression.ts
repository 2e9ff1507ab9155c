import { z } from 'zod';
import type { VectorShape } from '../../../core/data/shape.js';
import { defineLabelEstimator, type ParamsOf } from '../../../core/define.js';
import type { Resources } from '../../../core/definition.js';
import { Softmax } from '../../vector/softmax.js';
import { classWeightsParam } from '../class-weights.js';
import { scoreShape } from '../linear-model.js';
import {
  classifierForms,
  classifierOf,
  type ProblemInfo,
  problemOf,
  requireFeatures,
  weightCount,
} from './classifier.js';
import { descend, descentPlan, iterationsParam } from './descend.js';
import { descendInRowSpace, rowSpacePlan } from './row-space.js';
import { suitsSharedRows } from './shared-rows.js';

export const logisticRegressionParams = {
  lambda: z.number().min(0).max(1e30).default(1).describe('The weight of the penalty |w|² / 2'),
  iterations: iterationsParam,
  classWeights: classWeightsParam,
  precondition: z
    .boolean()
    .default(true)
    .describe(
      'Search as if the columns were standardised, which reaches the same minimum sooner. Turn it off when few `iterations` stand in for a penalty',
    ),
};

export const LogisticRegression = defineLabelEstimator({
  ...classifierForms,
  kind: 'LogisticRegression',
  summary:
    'Minimises Σ -ln p(label) + lambda |w|² / 2, where p = softmax(x * w + bias), by L-BFGS. Gives probabilities.',
  params: logisticRegressionParams,
  shape: ({ labels }) => scoreShape(labels, 'probability'),
  plan: (node, resources) =>
    usesRowSpace(node, node.params, resources)
      ? rowSpacePlan(node, node.params.iterations, resources)
      : descentPlan(weightCount(node), resources),
  async fit(data, context) {
    requireFeatures('LogisticRegression', data);
    const { params, resources } = context;
    const solve = usesRowSpace(problemOf(data), params, resources) ? descendInRowSpace : descend;
    const weights = await solve(data, context, {
      ...params,
      loss: 'logistic',
      l1: 0,
      l2: params.lambda,
      l2OfBias: 0,
    });
    return classifierOf(data.classes, weights, 0.5).andThen(Softmax());
  },
});

/** The row space keeps every gradient, so it suits short searches. */
const MOST_ROW_SPACE_STEPS = 30;

function usesRowSpace(
  problem: ProblemInfo,
  { precondition, iterations }: ParamsOf<typeof logisticRegressionParams>,
  resources: Resources,
): boolean {
  const { width, nonZeros } = problem.training as VectorShape;
  if (precondition || iterations > MOST_ROW_SPACE_STEPS || nonZeros === undefined) return false;
  return 2 * problem.rows < width && suitsSharedRows(rowSpacePlan(problem, iterations, resources), resources);
}
