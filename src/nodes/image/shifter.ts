import { z } from 'zod';
import { defineExpander } from '../../core/define.js';
import { Random } from '../../core/random.js';
import { copies, movePixels, withCopies } from './augment.js';
import { seed } from './sample-rows.js';

export const Shifter = defineExpander({
  kind: 'Shifter',
  summary: 'Adds randomly shifted copies of each training image. The pixels at the edge fill the gap.',
  input: 'image',
  output: 'image',
  params: {
    copies,
    pixels: z.int().min(1).max(10_000).default(2).describe('The longest shift along each side'),
    seed,
  },
  rows: (images, { params }) => images * (params.copies + 1),
  expand(batch, { params: { copies, pixels, seed } }, { partition }) {
    const random = new Random(seed, partition);
    const span = 2 * pixels + 1;
    return withCopies(batch, copies, (image, target) => {
      // The middle of the span x span moves is no shift, and is left out.
      const drawn = random.below(span * span - 1);
      const move = drawn < (span * span - 1) / 2 ? drawn : drawn + 1;
      movePixels(
        image,
        target,
        shifted(Math.floor(move / span) - pixels, image.height),
        shifted((move % span) - pixels, image.width),
      );
    });
  },
});

function shifted(shift: number, side: number): (place: number) => number {
  return (place: number): number => Math.min(side - 1, Math.max(0, place + shift));
}
