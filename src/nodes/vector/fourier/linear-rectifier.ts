import { z } from 'zod';
import { denseBatch } from '../../../core/data/batch.js';
import { defineTransformer, sameShape } from '../../../core/define.js';

export const LinearRectifier = defineTransformer({
  kind: 'LinearRectifier',
  summary: 'max(floor, x - alpha), for each number.',
  input: 'vector',
  output: 'vector',
  params: {
    floor: z.number().min(-1e30).max(1e30).default(0).describe('The smallest output'),
    alpha: z.number().min(-1e30).max(1e30).default(0).describe('Subtracted first'),
  },
  columns: 'each',
  shape: sameShape,
  batch:
    ({ params: { floor, alpha } }) =>
    ({ count, width, data }) =>
      denseBatch(count, width, rectify(data, floor, alpha)),
  tensor: (program, rows, { params: { floor, alpha } }) =>
    program.clip(alpha === 0 ? rows : program.binary('sub', rows, program.scalar(alpha)), floor),
});

function rectify(data: Float32Array, floor: number, alpha: number): Float32Array {
  const rectified = new Float32Array(data.length);
  for (let entry = 0; entry < data.length; entry++) rectified[entry] = Math.max(floor, data[entry] - alpha);
  return rectified;
}
