import { z } from 'zod';
import { defineEstimator } from '../../core/define.js';
import { ScaleColumns } from '../vector/scale-columns.js';
import { leadingEigenpairs } from './linear-algebra/eigenvectors.js';
import { gramBytes } from './linear-algebra/gram.js';
import { transposed } from './linear-algebra/matrix.js';
import { withMultiplier } from './linear-algebra/multiplier.js';
import { passOnThreads, summariseGram } from './linear-algebra/passes.js';
import { squareOf } from './linear-algebra/triangle.js';
import { LinearModel } from './linear-model.js';

/** A direction with less than this share of the largest variance is only rounding. */
const SMALLEST_WHITENED = 1e-6;

export const PCA = defineEstimator({
  kind: 'PCA',
  summary: 'Centres the rows and projects them on the directions of most variance.',
  input: 'vector',
  output: 'vector',
  params: {
    components: z.int().min(1).default(50).describe('How many directions; at most the width of the rows'),
    whiten: z.boolean().default(false).describe('Scale each direction to a variance of 1'),
  },
  shape: ({ input, params }) => ({ kind: 'vector', width: Math.min(params.components, input.width) }),
  cost: ({ input, params }) => input.width * params.components,
  plan: ({ input: { width } }, { threads }) => ({
    bytes: (threads + 1) * gramBytes(width, 0) + 8 * width ** 2,
    remedy: 'give PCA fewer columns',
  }),
  async fit(data, { params, resources, device }) {
    const { rows, mean, products } = await passOnThreads(data, resources, summariseGram, undefined);
    const width = products.size;
    const count = Math.min(params.components, width);
    const { values, vectors } = await withMultiplier(device, (multiplier) =>
      leadingEigenpairs(squareOf(products), count, multiplier),
    );
    for (const [index, squares] of values.entries()) {
      const vector = vectors.data.subarray(index * width, (index + 1) * width);
      // The sign is arbitrary, so the largest entry is made positive.
      const sign = Math.sign(
        vector.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most)),
      );
      const whitens = params.whiten && squares > SMALLEST_WHITENED * values[0];
      const factor = sign * (whitens ? Math.sqrt((rows - 1) / squares) : 1);
      vector.set(vector.map((value) => value * factor));
    }
    const centre = {
      mean: Float32Array.from(mean.subarray(0, width)),
      scale: new Float32Array(width).fill(1),
    };
    const projection = { matrix: Float32Array.from(transposed(vectors).data), bias: new Float32Array(count) };
    return ScaleColumns({}, centre).andThen(LinearModel({}, projection));
  },
});
