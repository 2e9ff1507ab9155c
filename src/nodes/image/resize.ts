import { z } from 'zod';
import { numbersPerItem } from '../../core/data/shape.js';
import { defineTransformer } from '../../core/define.js';
import { resample, tapsFor } from './resample.js';

const side = z.int().min(1).max(4096).default(32);

export const Resize = defineTransformer({
  kind: 'Resize',
  summary: 'Stretches or shrinks each image to one size, by bilinear interpolation with antialiasing.',
  input: 'image',
  output: 'image',
  params: {
    height: side.describe('The new height in pixels'),
    width: side.describe('The new width in pixels'),
  },
  shape: ({ input, params }) => ({ ...input, ...params }),
  batch({ input, params }) {
    const rows = tapsFor(input.height, params.height);
    const columns = tapsFor(input.width, params.width);
    const [before, after] = [numbersPerItem(input), numbersPerItem({ ...input, ...params })];
    return (batch) => {
      const data = new Float32Array(batch.count * after);
      for (let image = 0; image < batch.count; image++) {
        const pixels = batch.data.subarray(image * before, (image + 1) * before);
        data.set(resample({ ...input, data: pixels }, rows, columns), image * after);
      }
      return { ...batch, ...params, data };
    };
  },
});
