import { LintelError } from '../core/errors.js';

export interface RankedLabel {
  readonly label: string;
  readonly score: number;
}

/** The positions of the `count` best scores of a row. Of equal ones the first wins, as in MaxClassifier. */
export function bestColumns(scores: Float32Array, row: number, width: number, count: number): number[] {
  const start = row * width;
  const best: number[] = [];
  for (let column = 0; column < width; column++) {
    const score = scores[start + column];
    if (!Number.isFinite(score)) {
      throw new LintelError(
        'invalid-data',
        `Instance ${row + 1} gives a score that is not a finite number. Its values are too large for this model.`,
      );
    }
    if (best.length === count && score <= scores[start + best[count - 1]]) continue;
    let place = Math.min(best.length, count - 1);
    for (; place > 0 && scores[start + best[place - 1]] < score; place--) best[place] = best[place - 1];
    best[place] = column;
  }
  return best;
}

/** Drops the digits that a float32 does not have: 0.93, not 0.9300000071525574. */
export function rounded(value: number): number {
  const size = Math.abs(value);
  return size >= 0.01 && size < 10 ? Math.round(value * 1e7) / 1e7 : Number(value.toPrecision(7));
}
