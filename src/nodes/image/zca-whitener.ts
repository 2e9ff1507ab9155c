import { defineEstimator, sameShape } from '../../core/define.js';
import { LinearModel } from '../learn/linear-model.js';
import { ScaleColumns } from '../vector/scale-columns.js';
import { epsilon, requireWhitenable, whiteningOf } from './whitening.js';

export const ZCAWhitener = defineEstimator({
  kind: 'ZCAWhitener',
  summary: "(x - mean) V (eigenvalues + epsilon)^(-1/2) V', which leaves the columns uncorrelated.",
  input: 'vector',
  output: 'vector',
  params: { epsilon },
  shape(node) {
    requireWhitenable(node.input.width);
    return sameShape(node);
  },
  cost: ({ input }) => input.width ** 2,
  async fit(data, context) {
    const { mean, matrix } = await whiteningOf(data, context.params.epsilon, context);
    const zeros = new Float32Array(mean.length);
    return ScaleColumns({}, { mean: new Float32Array(mean), scale: zeros.map(() => 1) }).andThen(
      LinearModel({}, { matrix: matrix.data, bias: zeros }),
    );
  },
});
