import { dot } from './dot.js';
import { addMultiple, type Matrix, rowsOf, subtractFrom, zeros } from './matrix.js';
import type { Multiplier } from './multiplier.js';

/** Columns that a loop reflects before the device applies the reflections to the rest. */
const PANEL_WIDTH = 16;

/**
 * Makes the upper-triangular `r` the R factor of itself stacked on more rows, by Householder reflections.
 * Columns past its square, such as right-hand sides, are carried along. Stacking one R on another merges them.
 * `added` holds the new rows by column, and is overwritten.
 */
export async function stackOnto(r: Matrix, added: Matrix, multiplier: Multiplier): Promise<void> {
  for (let start = 0; start < r.rows; start += PANEL_WIDTH) {
    const end = Math.min(r.rows, start + PANEL_WIDTH);
    const strengths = reflectPanel(r, added, start, end);
    const [reflectors, rest] = [rowsOf(added, start, end), rowsOf(added, end)];
    const overlaps = await multiplier.multiply("ab'", reflectors, reflectors);
    const amounts = await multiplier.multiply("ab'", reflectors, rest);
    for (let index = 0; index < amounts.rows; index++) {
      const top = rowsOf(r, start + index, start + index + 1).data.subarray(end);
      const own = rowsOf(amounts, index, index + 1).data;
      for (let earlier = 0; earlier < index; earlier++)
        addMultiple(own, rowsOf(amounts, earlier).data, -overlaps.data[index * overlaps.columns + earlier]);
      for (let column = 0; column < own.length; column++)
        own[column] = strengths[index] * (own[column] + top[column]);
      subtractFrom(top, own);
    }
    addMultiple(rest.data, (await multiplier.multiply("a'b", amounts, reflectors)).data, -1);
  }
}

/** Leaves the reflectors in the panel's rows of `added`. Each is I - strength * vv', where v is 1 in its row of `r`. */
function reflectPanel(r: Matrix, added: Matrix, start: number, end: number): Float64Array {
  const strengths = new Float64Array(end - start);
  for (let pivot = start; pivot < end; pivot++) {
    const reflector = rowsOf(added, pivot, pivot + 1).data;
    const squares = dot(reflector, reflector);
    if (squares === 0) continue;
    const top = rowsOf(r, pivot, pivot + 1).data;
    const length = (top[pivot] > 0 ? -1 : 1) * Math.sqrt(top[pivot] ** 2 + squares);
    const scale = 1 / (top[pivot] - length);
    for (let row = 0; row < reflector.length; row++) reflector[row] *= scale;
    strengths[pivot - start] = (length - top[pivot]) / length;
    top[pivot] = length;
    for (let column = pivot + 1; column < end; column++) {
      const other = rowsOf(added, column, column + 1).data;
      const amount = strengths[pivot - start] * (top[column] + dot(reflector, other));
      top[column] -= amount;
      addMultiple(other, reflector, -amount);
    }
  }
  return strengths;
}

/** Solves the square of `r` for the columns past it. */
export function backSubstitute(r: Matrix): Matrix {
  const x = zeros(r.rows, r.columns - r.rows);
  for (let row = r.rows - 1; row >= 0; row--) {
    const equation = rowsOf(r, row, row + 1).data;
    const own = rowsOf(x, row, row + 1).data;
    own.set(equation.subarray(r.rows));
    for (let later = row + 1; later < r.rows; later++)
      addMultiple(own, rowsOf(x, later).data, -equation[later]);
    for (let column = 0; column < own.length; column++) own[column] /= equation[row];
  }
  return x;
}
