import { z } from 'zod';
import { defineLabelEstimator } from '../../../core/define.js';
import { Softmax } from '../../vector/softmax.js';
import { classWeightsParam } from '../class-weights.js';
import { scoreShape } from '../linear-model.js';
import { classifierForms, classifierOf, requireFeatures, weightCount } from './classifier.js';
import { descend, descentPlan, iterationsParam } from './descend.js';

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
  plan: (node, resources) => descentPlan(weightCount(node), resources),
  async fit(data, context) {
    requireFeatures('LogisticRegression', data);
    const { lambda, ...params } = context.params;
    const weights = await descend(data, context, {
      ...params,
      loss: 'logistic',
      l1: 0,
      l2: lambda,
      l2OfBias: 0,
    });
    return classifierOf(data.classes, weights, 0.5).andThen(Softmax());
  },
});
