import { z } from 'zod';
import { type DenseBatch, denseBatch } from '../../../core/data/batch.js';
import { defineTransformer } from '../../../core/define.js';
import { CosineTransform } from './cosine-transform.js';
import { fftCost, paddedSize } from './padded-fft.js';
import { randomSigns, signParams } from './random-sign.js';

export const rectifierParams = {
  floor: z.number().min(-1e30).max(1e30).default(0).describe('The smallest output'),
  alpha: z.number().min(-1e30).max(1e30).default(0).describe('Subtracted first'),
};

/** Of the output. */
export const SMALLEST_FUSED_WIDTH = 8;

export const RectifiedRandomFFT = defineTransformer({
  kind: 'RectifiedRandomFFT',
  summary: 'RandomSign, PaddedFFT and LinearRectifier in one pass, computing only the real parts.',
  internal: true,
  input: 'vector',
  output: 'vector',
  params: { ...signParams, ...rectifierParams },
  shape({ input }) {
    const width = paddedSize(input.width) / 2;
    if (width < SMALLEST_FUSED_WIDTH) throw new Error(`it needs more than ${SMALLEST_FUSED_WIDTH} columns`);
    return { kind: 'vector', width };
  },
  cost: ({ input }) => fftCost(input.width) / 2,
  batch({ input, params: { seed, floor, alpha } }) {
    const signs = randomSigns(seed, input.width);
    const transform = new CosineTransform(paddedSize(input.width) / 2);
    return (batch) => transformRows(batch, signs, transform, floor, alpha);
  },
});

function transformRows(
  { count, width, data }: DenseBatch,
  signs: Float32Array,
  transform: CosineTransform,
  floor: number,
  alpha: number,
): DenseBatch {
  const { size, values } = transform;
  const result = new Float32Array(count * size);
  for (let row = 0; row < count; row++) {
    const source = row * width;
    // Cosines are symmetric, so the second half of the row folds back onto the first.
    for (let column = 0; column <= size; column++) values[column] = data[source + column] * signs[column];
    for (let column = size + 1; column < width; column++)
      values[2 * size - column] += data[source + column] * signs[column];
    transform.run();
    for (let column = 0, entry = row * size; column < size; column++) {
      // max(0, x) without a branch, which would be mispredicted half the time.
      const excess = values[column] - alpha - floor;
      result[entry++] = floor + 0.5 * (excess + Math.abs(excess));
    }
  }
  return denseBatch(count, size, result);
}
