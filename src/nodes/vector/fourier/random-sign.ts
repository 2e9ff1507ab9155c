import { z } from 'zod';
import { type DenseBatch, denseBatch } from '../../../core/data/batch.js';
import { defineTransformer, sameShape } from '../../../core/define.js';
import { Random } from '../../../core/random.js';

export const RandomSign = defineTransformer({
  kind: 'RandomSign',
  summary: 'Multiplies each column by +1 or -1, drawn once from the seed.',
  input: 'vector',
  output: 'vector',
  params: { seed: z.int().min(0).default(0).describe('Each seed gives other signs') },
  shape: sameShape,
  batch({ input, params }) {
    const signs = randomSigns(params.seed, input.width);
    return (batch) => applySigns(batch, signs);
  },
  tensor: (program, rows, { input, params }) =>
    program.binary('mul', rows, program.constant(randomSigns(params.seed, input.width))),
});

function randomSigns(seed: number, width: number): Float32Array {
  const random = new Random(seed);
  return Float32Array.from({ length: width }, () => (random.next() < 0.5 ? -1 : 1));
}

function applySigns({ count, width, data }: DenseBatch, signs: Float32Array): DenseBatch {
  const signed = new Float32Array(data.length);
  for (let row = 0, entry = 0; row < count; row++) {
    for (let column = 0; column < width; column++, entry++) signed[entry] = data[entry] * signs[column];
  }
  return denseBatch(count, width, signed);
}
