import { z } from 'zod';
import type { ImageBatch } from '../../core/data/batch.js';
import { defineTransformer } from '../../core/define.js';

export const alpha = z.number().min(0).max(1e6).default(0.25).describe('Responses smaller than this give 0');

export const SymmetricRectifier = defineTransformer({
  kind: 'SymmetricRectifier',
  summary: 'max(0, x - alpha) for each channel, then max(0, -x - alpha) for each: twice the channels.',
  input: 'image',
  output: 'image',
  params: { alpha },
  shape: ({ input }) => ({ ...input, channels: 2 * input.channels }),
  batch:
    ({ params }) =>
    (batch) =>
      rectify(batch, params.alpha),
});

function rectify(batch: ImageBatch, alpha: number): ImageBatch {
  const { channels, data } = batch;
  const result = new Float32Array(2 * data.length);
  for (let start = 0; start < data.length; start += channels) {
    for (let channel = 0; channel < channels; channel++) {
      const value = data[start + channel];
      const above = value - alpha;
      const below = -value - alpha;
      // (x + |x|) / 2 is max(0, x) without a branch, which random signs would defeat.
      result[2 * start + channel] = (above + Math.abs(above)) / 2;
      result[2 * start + channels + channel] = (below + Math.abs(below)) / 2;
    }
  }
  return { ...batch, channels: 2 * channels, data: result };
}
