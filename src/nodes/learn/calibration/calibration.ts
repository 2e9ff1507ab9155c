import { z } from 'zod';
import { type DenseBatch, denseBatch } from '../../../core/data/batch.js';
import type { VectorShape } from '../../../core/data/shape.js';
import { defineTransformer, type ParamsOf } from '../../../core/define.js';
import { expectLength } from '../../../core/step.js';
import { softmax } from '../../vector/softmax.js';

const params = {
  scale: z.number().positive().max(1e30).default(1).describe('Larger gives more confident probabilities'),
  offsets: z.array(z.number().min(-1e6).max(1e6)).default([]).describe('One for each class, or none'),
};
export type CalibrationParams = ParamsOf<typeof params>;

/** A class that got no vote is unlikely, but not impossible. */
const PROBABILITY_FLOOR = 0.001;

export const Calibration = defineTransformer({
  kind: 'Calibration',
  summary:
    'softmax(scale * x + offsets), where x is a margin, or ln(p + 0.001) for a probability p. `auto` fits both on held-out rows.',
  input: 'vector',
  output: 'vector',
  params,
  shape({ input, params: { offsets } }) {
    if (offsets.length > 0) expectLength('offsets', offsets, input.width);
    return { ...input, scores: 'probability' };
  },
  batch:
    ({ input, params }) =>
    (batch) =>
      calibrated(asMargins(batch, input.scores), params),
});

export function asMargins(batch: DenseBatch, scores: VectorShape['scores']): DenseBatch {
  if (scores !== 'probability') return batch;
  return { ...batch, data: batch.data.map((share) => Math.log(Math.max(0, share) + PROBABILITY_FLOOR)) };
}

export function calibrated(
  { count, width, data }: DenseBatch,
  { scale, offsets }: CalibrationParams,
): DenseBatch {
  const shifted =
    offsets.length > 0 ? data.map((margin, entry) => margin + offsets[entry % width] / scale) : data;
  return softmax(denseBatch(count, width, shifted), 1 / scale);
}
