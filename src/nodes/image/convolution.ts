import { z } from 'zod';
import { range } from '../../core/data/arrays.js';
import { denseBatch, type ImageBatch } from '../../core/data/batch.js';
import { type ImageShape, numbersPerItem } from '../../core/data/shape.js';
import type { ParamsOf } from '../../core/define.js';
import type { NodeInfo } from '../../core/definition.js';
import { expectLength, type WeightsOf } from '../../core/step.js';
import { normalizePatches, varianceOffset } from './patch-normalizer.js';
import { cutWindows, windowsAlong } from './windows.js';

// What the nodes that convolve have in common, and the plain form that the fast ones are tested against.

export const filterCount = z.int().min(1).max(100_000).default(200).describe('The number of filters');

export const convolutionParams = {
  patchSize: z.int().min(1).max(64).default(6).describe('The side of a filter, in pixels'),
  varianceOffset,
};

/** `filters` has a row for each filter, laid out as a patch. `mean` is a patch, or empty. */
export const convolutionWeights = { filters: 'float32', mean: 'float32' } as const;

export type Convolution = NodeInfo<
  ParamsOf<typeof convolutionParams>,
  WeightsOf<typeof convolutionWeights>,
  'image'
>;

/** Of one image's patches or responses. */
const MOST_NUMBERS = 2 ** 28;

export function patchLength({ channels }: ImageShape, patchSize: number): number {
  return patchSize * patchSize * channels;
}

/** The shape of the responses to `filters` filters. */
export function responseShape(input: ImageShape, patchSize: number, filters: number): ImageShape {
  const windows = { size: patchSize, stride: 1 };
  const [height, width] = [windowsAlong(input.height, windows), windowsAlong(input.width, windows)];
  const length = patchLength(input, patchSize);
  if (Math.max(height * width * filters, height * width * length, filters * length) > MOST_NUMBERS)
    throw new Error(
      `one image would need over ${MOST_NUMBERS} numbers; put Resize first, or lower \`filters\``,
    );
  return { kind: 'image', height, width, channels: filters };
}

export function convolutionShape({ input, params, weights: { filters, mean } }: Convolution): ImageShape {
  const length = patchLength(input, params.patchSize);
  const count = Math.max(1, Math.round(filters.length / length));
  expectLength('filters', filters, count * length);
  if (mean.length > 0) expectLength('mean', mean, length);
  return responseShape(input, params.patchSize, count);
}

export function convolutionCost(input: ImageShape, patchSize: number, filters: number): number {
  return numbersPerItem(responseShape(input, patchSize, filters)) * patchLength(input, patchSize);
}

/** The declarations of a node that holds its filters. */
export const withFilters = {
  internal: true,
  input: 'image',
  output: 'image',
  params: convolutionParams,
  weights: convolutionWeights,
  shape: convolutionShape,
  cost: (node: Convolution): number =>
    convolutionCost(node.input, node.params.patchSize, convolutionShape(node).channels),
} as const;

export function convolve(batch: ImageBatch, node: Convolution): ImageBatch {
  const { input, params, weights } = node;
  const shape = convolutionShape(node);
  const length = patchLength(input, params.patchSize);
  const positions = shape.height * shape.width;
  const mean = weights.mean.length > 0 ? weights.mean : new Float32Array(length);
  const data = new Float32Array(batch.count * numbersPerItem(shape));
  for (let image = 0, next = 0; image < batch.count; image++) {
    const picks = range(positions).map((position) => image * positions + position);
    const pixels = new Float32Array(cutWindows(batch, { size: params.patchSize, stride: 1 }, picks).data);
    const patches = normalizePatches(denseBatch(positions, length, pixels), params.varianceOffset).data;
    for (let patch = 0; patch < patches.length; patch += length) {
      for (let filter = 0; filter < weights.filters.length; filter += length) {
        let sum = 0;
        for (let entry = 0; entry < length; entry++)
          sum += (patches[patch + entry] - mean[entry]) * weights.filters[filter + entry];
        data[next++] = sum;
      }
    }
  }
  return { ...shape, count: batch.count, data };
}
