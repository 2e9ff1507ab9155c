import { z } from 'zod';
import { range } from '../../core/data/arrays.js';
import type { ImageBatch } from '../../core/data/batch.js';
import type { ImageShape } from '../../core/data/shape.js';
import { defineExpander } from '../../core/define.js';
import type { Expansion } from '../../core/definition.js';
import { cutWindows, type Windows, windowsIn } from './windows.js';

export const windowParams = {
  size: z.int().min(1).default(6).describe('The side of a patch, in pixels'),
  stride: z.int().min(1).default(1).describe('The step from one patch to the next'),
};

export const Windower = defineExpander({
  kind: 'Windower',
  summary: 'Cuts each training image into square patches. With a Sampler after it, only the sample is cut.',
  input: 'image',
  output: 'image',
  params: windowParams,
  shape: ({ input, params }) => patchShape(input, params),
  rows: (images, { input, params }) => images * windowsIn(input, params),
  expand: (batch, { input, params }) =>
    expandToWindows(batch, params, range(batch.count * windowsIn(input, params))),
});

export function patchShape(input: ImageShape, windows: Windows): ImageShape {
  // Throws when no window fits.
  windowsIn(input, windows);
  return { ...input, height: windows.size, width: windows.size };
}

export function expandToWindows(
  batch: ImageBatch,
  windows: Windows,
  picks: Int32Array,
): Expansion & { readonly batch: ImageBatch } {
  const perImage = windowsIn(batch, windows);
  return {
    batch: cutWindows(batch, windows, picks),
    origin: picks.map((pick) => Math.floor(pick / perImage)),
  };
}
