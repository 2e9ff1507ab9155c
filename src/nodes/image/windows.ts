import { emptyLike } from '../../core/data/arrays.js';
import type { ImageBatch } from '../../core/data/batch.js';
import type { ImageShape } from '../../core/data/shape.js';

export interface Windows {
  readonly size: number;
  readonly stride: number;
}

/** How many whole windows fit along a side. */
export function windowsAlong(side: number, { size, stride }: Windows): number {
  if (size > side) throw new Error(`a window of ${size} pixels is longer than the side of ${side}`);
  return Math.floor((side - size) / stride) + 1;
}

export function windowsIn({ height, width }: Omit<ImageShape, 'kind'>, windows: Windows): number {
  return windowsAlong(height, windows) * windowsAlong(width, windows);
}

/** The windows at `picks`. They are numbered row by row, through all the images. */
export function cutWindows(batch: ImageBatch, windows: Windows, picks: Int32Array): ImageBatch {
  const { height, width, channels, data } = batch;
  const { size, stride } = windows;
  const across = windowsAlong(width, windows);
  const perImage = windowsIn(batch, windows);
  const run = size * channels;
  const cut = emptyLike(data, picks.length * size * run);
  let next = 0;
  for (const pick of picks) {
    const place = pick % perImage;
    const top = Math.floor(pick / perImage) * height + Math.floor(place / across) * stride;
    for (let row = top; row < top + size; row++) {
      const start = (row * width + (place % across) * stride) * channels;
      for (let entry = start; entry < start + run; entry++) cut[next++] = data[entry];
    }
  }
  return { ...batch, count: picks.length, height: size, width: size, data: cut };
}
