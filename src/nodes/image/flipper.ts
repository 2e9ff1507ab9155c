import { defineExpander } from '../../core/define.js';
import { movePixels, withCopies } from './augment.js';

export const Flipper = defineExpander({
  kind: 'Flipper',
  summary: 'Adds the left-right mirror of each training image. For photos, not for digits or letters.',
  input: 'image',
  output: 'image',
  rows: (images) => 2 * images,
  expand: (batch) =>
    withCopies(batch, 1, (image, target) =>
      movePixels(
        image,
        target,
        (y) => y,
        (x) => image.width - 1 - x,
      ),
    ),
});
