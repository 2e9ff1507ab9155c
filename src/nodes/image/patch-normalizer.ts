import { z } from 'zod';
import { type DenseBatch, denseBatch } from '../../core/data/batch.js';
import { defineTransformer, sameShape } from '../../core/define.js';

export const varianceOffset = z
  .number()
  .min(1e-4)
  .max(1e30)
  .default(10)
  .describe("Added to a patch's variance, so that the noise in flat patches stays small");

export const PatchNormalizer = defineTransformer({
  kind: 'PatchNormalizer',
  summary: "(x - the row's mean) / sqrt(the row's sample variance + varianceOffset).",
  input: 'vector',
  output: 'vector',
  params: { varianceOffset },
  shape: sameShape,
  batch:
    ({ params }) =>
    (batch) =>
      normalizePatches(batch, params.varianceOffset),
});

export function normalizePatches({ count, width, data }: DenseBatch, offset: number): DenseBatch {
  const result = new Float32Array(data.length);
  for (let start = 0; start < data.length; start += width) {
    const end = start + width;
    let sum = 0;
    for (let entry = start; entry < end; entry++) sum += data[entry];
    const mean = sum / width;
    let squares = 0;
    for (let entry = start; entry < end; entry++) squares += (data[entry] - mean) * (data[entry] - mean);
    const scale = 1 / Math.sqrt(squares / Math.max(1, width - 1) + offset);
    for (let entry = start; entry < end; entry++) result[entry] = (data[entry] - mean) * scale;
  }
  return denseBatch(count, width, result);
}
