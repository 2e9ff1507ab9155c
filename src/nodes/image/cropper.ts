import { z } from 'zod';
import { defineExpander } from '../../core/define.js';
import { Random } from '../../core/random.js';
import { copies, withCopies } from './augment.js';
import { resample, type Taps, tapsFor } from './resample.js';
import { seed } from './sample-rows.js';

export const Cropper = defineExpander({
  kind: 'Cropper',
  summary: "Adds random crops of each training image, enlarged to the image's size.",
  input: 'image',
  output: 'image',
  params: {
    copies,
    share: z.number().min(0.1).max(1).default(0.875).describe('The share of each side that a crop keeps'),
    seed,
  },
  rows: (images, { params }) => images * (params.copies + 1),
  expand(batch, { params: { copies, share, seed } }, { partition }) {
    const random = new Random(seed, partition);
    const crop = (side: number): Taps[] =>
      tapsFor(side, side, random.next() * (1 - share) * side, share * side);
    return withCopies(batch, copies, (image, target) => {
      const pixels = resample(image, crop(image.height), crop(image.width));
      target.set(target instanceof Uint8Array ? pixels.map(Math.round) : pixels);
    });
  },
});
