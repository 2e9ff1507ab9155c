import type { Image } from '../../core/data/batch.js';

/** The source pixels that make one new pixel along a side. */
export interface Taps {
  readonly first: number;
  readonly weights: Float64Array;
}

/** Maps `length` pixels from `start` of a side to `count` pixels. The triangle filter widens when it shrinks. */
export function tapsFor(side: number, count: number, start = 0, length: number = side): Taps[] {
  const step = length / count;
  const radius = Math.max(1, step);
  return Array.from({ length: count }, (_, place) => {
    const centre = start + (place + 0.5) * step - 0.5;
    const first = Math.max(0, Math.ceil(centre - radius));
    const last = Math.min(side - 1, Math.floor(centre + radius));
    const weights = new Float64Array(last - first + 1).map(
      (_, tap) => radius - Math.abs(first + tap - centre),
    );
    const total = weights.reduce((sum, weight) => sum + weight);
    return { first, weights: weights.map((weight) => weight / total) };
  });
}

export function resample(
  { width, channels, data }: Image,
  rows: readonly Taps[],
  columns: readonly Taps[],
): Float32Array {
  const result = new Float32Array(rows.length * columns.length * channels);
  const line = new Float64Array(width * channels);
  let next = 0;
  for (const row of rows) {
    line.fill(0);
    for (let tap = 0; tap < row.weights.length; tap++) {
      const start = (row.first + tap) * line.length;
      const weight = row.weights[tap];
      for (let entry = 0; entry < line.length; entry++) line[entry] += weight * data[start + entry];
    }
    for (const { first, weights } of columns) {
      for (let channel = 0; channel < channels; channel++) {
        let sum = 0;
        for (let tap = 0; tap < weights.length; tap++)
          sum += weights[tap] * line[(first + tap) * channels + channel];
        result[next++] = sum;
      }
    }
  }
  return result;
}
