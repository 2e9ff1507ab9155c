import { z } from 'zod';
import { emptyLike, range } from '../../core/data/arrays.js';
import type { Image, ImageBatch } from '../../core/data/batch.js';
import { numbersPerItem } from '../../core/data/shape.js';
import type { Expansion } from '../../core/definition.js';

export const copies = z.int().min(1).max(32).default(1).describe('The changed copies of each image');

/** Each image, followed by `copies` changed ones. `draw` writes a copy's pixels to `target`. */
export function withCopies(
  batch: ImageBatch,
  copies: number,
  draw: (image: Image, target: Image['data']) => void,
): Expansion {
  const size = numbersPerItem(batch);
  const origin = range(batch.count * (copies + 1)).map((row) => Math.floor(row / (copies + 1)));
  const data = emptyLike(batch.data, origin.length * size);
  for (const [row, source] of origin.entries()) {
    const pixels = batch.data.subarray(source * size, (source + 1) * size);
    const target = data.subarray(row * size, (row + 1) * size);
    if (row % (copies + 1) === 0) target.set(pixels);
    else draw({ ...batch, data: pixels }, target);
  }
  return { batch: { ...batch, count: origin.length, data }, origin };
}

/** Fills each pixel (y, x) of `target` from the pixel (rowOf(y), columnOf(x)) of `image`. */
export function movePixels(
  { height, width, channels, data }: Image,
  target: Image['data'],
  rowOf: (y: number) => number,
  columnOf: (x: number) => number,
): void {
  const columns = range(width).map(columnOf);
  for (let y = 0, next = 0; y < height; y++) {
    const row = rowOf(y) * width;
    for (let x = 0; x < width; x++) {
      const start = (row + columns[x]) * channels;
      for (let channel = 0; channel < channels; channel++) target[next++] = data[start + channel];
    }
  }
}
