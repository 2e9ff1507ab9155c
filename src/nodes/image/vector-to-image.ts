import { z } from 'zod';
import { defineTransformer } from '../../core/define.js';

const side = z.int().min(1).max(4096);

export const VectorToImage = defineTransformer({
  kind: 'VectorToImage',
  summary: 'Reads a vector as the pixels of a grey image, row by row. Pixels past its end are 0.',
  input: 'vector',
  output: 'image',
  params: { height: side.describe('In pixels'), width: side.describe('In pixels') },
  shape({ input, params: { height, width } }) {
    if (input.width > height * width)
      throw new Error(`${height}x${width} pixels cannot hold all its numbers`);
    return { kind: 'image', height, width, channels: 1 };
  },
  batch:
    ({ params: { height, width } }) =>
    (batch) => {
      const data = new Float32Array(batch.count * height * width);
      for (let row = 0; row < batch.count; row++)
        data.set(batch.data.subarray(row * batch.width, (row + 1) * batch.width), row * height * width);
      return { kind: 'image', count: batch.count, height, width, channels: 1, data };
    },
});
