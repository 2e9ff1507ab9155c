import type { DenseBatch } from '../../../core/data/batch.js';

const SMALLEST_SIDE = 12;
const BRIGHTEST = { atLeast: 64, atMost: 255 };
/** A pixel is much more like the one below it than like one a third of the way along that row. */
const LIKENESS = 0.7;

/** The side of the square grey images that the rows seem to be, if they do. Sparse files may lack the last few pixels. */
export function sideOfPixelGrid({ width, data }: DenseBatch): number | undefined {
  const side = Math.ceil(Math.sqrt(width));
  if (side < SMALLEST_SIDE || side * side - width >= side) return undefined;
  const brightest = data.reduce(
    (most, value) => (value < 0 ? Number.POSITIVE_INFINITY : Math.max(most, value)),
    0,
  );
  if (brightest < BRIGHTEST.atLeast || brightest > BRIGHTEST.atMost) return undefined;
  const aside = Math.round(side / 3);
  const others = Math.min(distanceAt(data, side - aside), distanceAt(data, side + aside));
  return distanceAt(data, side) < LIKENESS * others ? side : undefined;
}

function distanceAt(data: Float32Array, lag: number): number {
  let sum = 0;
  for (let entry = lag; entry < data.length; entry++) sum += Math.abs(data[entry] - data[entry - lag]);
  return sum;
}
