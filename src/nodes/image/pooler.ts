import type { ImageBatch } from '../../core/data/batch.js';
import { numbersPerItem } from '../../core/data/shape.js';
import { defineTransformer } from '../../core/define.js';
import { type PoolParams, pooledShape, poolParams, poolWindows } from './pools.js';
import { fuseConvolution } from './tiled/convolve-rectify-pool.js';

export const Pooler = defineTransformer({
  kind: 'Pooler',
  summary: 'The sum, mean or maximum of each channel over windows. Only whole windows count.',
  input: 'image',
  output: 'image',
  params: poolParams,
  shape: ({ input, params }) => pooledShape(input, params),
  batch:
    ({ params }) =>
    (batch) =>
      pool(batch, params),
  fuse: ({ params }, before) => fuseConvolution(params, before),
});

function pool(batch: ImageBatch, params: PoolParams): ImageBatch {
  const { count, height, width, channels, data } = batch;
  const shape = pooledShape(batch, params);
  const [down, across] = poolWindows(params);
  const combine = params.mode === 'max' ? keepLarger : add;
  const divisor = params.mode === 'mean' ? down.size * across.size : 1;
  const result = new Float32Array(count * numbersPerItem(shape));
  const pooled = new Float64Array(channels);
  const pools = shape.height * shape.width;
  for (let index = 0; index < count * pools; index++) {
    const top = Math.floor(index / pools) * height + Math.floor((index % pools) / shape.width) * down.stride;
    const left = (index % shape.width) * across.stride;
    pooled.fill(params.mode === 'max' ? Number.NEGATIVE_INFINITY : 0);
    for (let y = top; y < top + down.size; y++) {
      for (let x = left; x < left + across.size; x++) combine(pooled, data, (y * width + x) * channels);
    }
    for (let channel = 0; channel < channels; channel++)
      result[index * channels + channel] = pooled[channel] / divisor;
  }
  return { ...shape, count, data: result };
}

function add(pooled: Float64Array, data: ImageBatch['data'], start: number): void {
  for (let channel = 0; channel < pooled.length; channel++) pooled[channel] += data[start + channel];
}

function keepLarger(pooled: Float64Array, data: ImageBatch['data'], start: number): void {
  for (let channel = 0; channel < pooled.length; channel++)
    pooled[channel] = Math.max(pooled[channel], data[start + channel]);
}
