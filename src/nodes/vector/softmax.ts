import { z } from 'zod';
import { type DenseBatch, denseBatch } from '../../core/data/batch.js';
import { defineTransformer } from '../../core/define.js';

export const Softmax = defineTransformer({
  kind: 'Softmax',
  summary: 'exp(x / temperature), divided by its sum: turns scores into probabilities.',
  input: 'vector',
  output: 'vector',
  params: { temperature: z.number().min(1e-9).default(1).describe('Larger gives flatter probabilities') },
  shape: ({ input }) => ({ ...input, scores: 'probability' }),
  batch:
    ({ params }) =>
    (batch) =>
      softmax(batch, params.temperature),
});

export function softmax({ count, width, data }: DenseBatch, temperature = 1): DenseBatch {
  const shares = new Float32Array(data.length);
  for (let start = 0; start < data.length; start += width) {
    const end = start + width;
    let largest = Number.NEGATIVE_INFINITY;
    for (let entry = start; entry < end; entry++) if (data[entry] > largest) largest = data[entry];
    let sum = 0;
    for (let entry = start; entry < end; entry++) {
      shares[entry] = Math.exp((data[entry] - largest) / temperature);
      sum += shares[entry];
    }
    for (let entry = start; entry < end; entry++) shares[entry] /= sum;
  }
  return denseBatch(count, width, shares);
}
