import { z } from 'zod';
import { defineLabelEstimator, sameShape } from '../../../core/define.js';
import type { TransformNode } from '../../../core/graph/graph.js';
import type { Stage } from '../../../core/graph/stage.js';
import { weightCount } from '../../learn/linear/classifier.js';
import { descentPlan } from '../../learn/linear/descend.js';
import { LinearSVM, linearSvmParams } from '../../learn/linear/linear-svm.js';
import type { LinearWeights } from '../../learn/linear-model.js';
import { StandardScaler } from '../standard-scaler.js';
import { keepColumns } from './keep-columns.js';

const { lambda, iterations, classWeights } = linearSvmParams;

export const L1Selector = defineLabelEstimator({
  kind: 'L1Selector',
  summary:
    'Keeps the columns that a LinearSVM with an L1 penalty gives a weight for any class. A larger `lambda` keeps fewer.',
  input: 'vector',
  output: 'vector',
  sparse: true,
  params: {
    lambda,
    iterations,
    classWeights,
    withStd: z
      .boolean()
      .default(true)
      .describe('Let the SVM see each column divided by its standard deviation'),
  },
  shape: sameShape,
  plan: (node, resources) => descentPlan(weightCount(node), resources),
  async fit(data, context) {
    const { withStd, ...params } = context.params;
    const svm = LinearSVM({ ...params, penalty: 'l1' });
    const { stages } = await context.fit(
      withStd ? StandardScaler({ withMean: false }).andThen(svm) : svm,
      data,
    );
    const model = (stages[0] as Extract<Stage, { type: 'fitted' }>).graph as TransformNode;
    const { matrix, bias } = model.step.weights as unknown as LinearWeights;
    return keepColumns(
      data.shape.width,
      (column) => matrix.subarray(column * bias.length, (column + 1) * bias.length).some(Boolean),
      `L1Selector keeps no column, as its penalty sets every weight to 0. Lower its lambda of ${params.lambda}.`,
    );
  },
});
