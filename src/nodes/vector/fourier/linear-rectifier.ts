import { denseBatch } from '../../../core/data/batch.js';
import { defineTransformer, sameShape } from '../../../core/define.js';
import type { Fusion } from '../../../core/definition.js';
import { PaddedFFT } from './padded-fft.js';
import { RandomSign } from './random-sign.js';
import { RectifiedRandomFFT, rectifierParams, SMALLEST_FUSED_WIDTH } from './rectified-random-fft.js';

/** The fused form adds to the floor, and a far lower one would swallow the digits. */
const LOWEST_FUSED_FLOOR = -1000;

export const LinearRectifier = defineTransformer({
  kind: 'LinearRectifier',
  summary: 'max(floor, x - alpha), for each number.',
  input: 'vector',
  output: 'vector',
  params: rectifierParams,
  columns: 'each',
  shape: sameShape,
  batch:
    ({ params: { floor, alpha } }) =>
    ({ count, width, data }) =>
      denseBatch(count, width, rectify(data, floor, alpha)),
  tensor: (program, rows, { params: { floor, alpha } }) =>
    program.clip(program.binary('sub', rows, program.scalar(alpha)), floor),
  fuse({ input, params }, [fft, sign]): Fusion | undefined {
    const follows = fft?.kind === PaddedFFT.definition.kind && sign?.kind === RandomSign.definition.kind;
    if (!follows || input.width < SMALLEST_FUSED_WIDTH || params.floor < LOWEST_FUSED_FLOOR) return undefined;
    return { absorbs: 2, into: RectifiedRandomFFT({ ...sign.params, ...params }) };
  },
});

function rectify(data: Float32Array, floor: number, alpha: number): Float32Array {
  const rectified = new Float32Array(data.length);
  for (let entry = 0; entry < data.length; entry++) rectified[entry] = Math.max(floor, data[entry] - alpha);
  return rectified;
}
