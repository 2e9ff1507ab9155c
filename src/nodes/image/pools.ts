import { z } from 'zod';
import type { ImageShape } from '../../core/data/shape.js';
import type { ParamsOf } from '../../core/define.js';
import { type Windows, windowsAlong } from './windows.js';

const length = z.int().min(1);
const lengths = z.union(
  [length, z.tuple([length, length])],
  'must be a whole number from 1, or a list of two',
);

export const poolParams = {
  size: lengths.default(2).describe('The side of a pool, or its [height, width]'),
  stride: lengths.optional().describe('The step between pools, or [down, across]. The default is `size`'),
  mode: z.enum(['sum', 'mean', 'max']).default('sum').describe('How the values in a pool are combined'),
};
export type PoolParams = ParamsOf<typeof poolParams>;

/** The pools down and across an image. */
export function poolWindows({ size, stride = size }: PoolParams): Windows[] {
  return [0, 1].map((axis) => ({
    size: typeof size === 'number' ? size : size[axis],
    stride: typeof stride === 'number' ? stride : stride[axis],
  }));
}

export function pooledShape(input: ImageShape, params: PoolParams): ImageShape {
  const [down, across] = poolWindows(params);
  return { ...input, height: windowsAlong(input.height, down), width: windowsAlong(input.width, across) };
}
