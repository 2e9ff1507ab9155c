import type { ImageShape } from '../../core/data/shape.js';
import type { Reading } from '../reading.js';
import type { PictureShape } from './decode-image.js';

const LARGEST_KEPT_SIDE = 96;
const REDUCED_SIDE = 64;

/** The one shape that a data set's pictures take, from a sample of them. */
export function chooseShape(
  samples: readonly PictureShape[],
  { options, imageSize, warnings }: Reading,
): ImageShape {
  const like = options.like?.shape;
  if (like?.kind === 'image') return like;
  const channels = imageSize?.channels ?? (samples.some((sample) => sample.channels === 3) ? 3 : 1);
  const { height, width } = imageSize ?? reduce(usualSize(samples));
  if (!imageSize && samples.some((sample) => sample.height !== height || sample.width !== width))
    warnings.add(`The pictures were resized to ${height}x${width}. Set shape to choose another size.`);
  return { kind: 'image', height, width, channels };
}

type Size = Pick<PictureShape, 'height' | 'width'>;

/** The size that most have, or else a square of the median area. */
function usualSize(samples: readonly PictureShape[]): Size {
  const sorted = samples.toSorted((a, b) => a.height * a.width - b.height * b.width || a.height - b.height);
  const median = sorted[sorted.length >> 1];
  const alike = sorted.filter(({ height, width }) => height === median.height && width === median.width);
  if (2 * alike.length > sorted.length) return median;
  const side = Math.min(REDUCED_SIDE, Math.round(Math.sqrt(median.height * median.width)));
  return { height: side, width: side };
}

function reduce({ height, width }: Size): Size {
  const side = Math.sqrt(height * width);
  const scale = (length: number): number =>
    side <= LARGEST_KEPT_SIDE ? length : Math.max(1, Math.round((length * REDUCED_SIDE) / side));
  return { height: scale(height), width: scale(width) };
}
