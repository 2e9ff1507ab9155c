import { LintelError } from '../../../core/errors.js';
import { dot } from './dot.js';
import { type Matrix, rowsOf, subtractFrom, zeros } from './matrix.js';
import type { Multiplier } from './multiplier.js';
import { diagonalOf, type Strip, type Triangle } from './triangle.js';

/** The share of a diagonal entry that is only rounding: in sums of float32 products, and in float32 data. */
export const PRODUCT_NOISE = 2e-7;
export const DATA_NOISE = 1e-11;

const STRIPS_IN_CALL = 4;

/** The factor L of a matrix LL', in strips. The square at the top of each strip is stored inverted. */
export class Cholesky {
  private constructor(private readonly strips: readonly Strip[]) {}

  /**
   * Factors `matrix` + diag(`ridge`). Where that is singular to within `noise`, it raises the diagonal
   * by the smallest share that helps, so that dependent columns split their weight.
   */
  static async of(
    matrix: Triangle,
    ridge: Float64Array,
    noise: number,
    multiplier: Multiplier,
  ): Promise<Cholesky> {
    const diagonal = diagonalWith(matrix, ridge);
    const smallestPivots = diagonal.map((value) => noise * value);
    for (let raise = 0; raise < 1 && diagonal.every(Number.isFinite); raise = 10 * (raise || noise)) {
      const raised = diagonal.map((value) => value * (1 + raise));
      const strips = await factor(matrix, raised, smallestPivots, multiplier);
      if (strips) return new Cholesky(strips);
    }
    throw new LintelError(
      'invalid-data',
      'The features are too large to multiply, or are not finite. Scale very large values down, or use the solver "qr".',
    );
  }

  /** Factors `matrix` + diag(`ridge`) as it is. Gives nothing unless each pivot is above its entry of `smallestPivots`. */
  static async ifAbove(
    matrix: Triangle,
    ridge: Float64Array,
    smallestPivots: Float64Array,
    multiplier: Multiplier,
  ): Promise<Cholesky | undefined> {
    const strips = await factor(matrix, diagonalWith(matrix, ridge), smallestPivots, multiplier);
    return strips && new Cholesky(strips);
  }

  /** The x with LL'x = `right`. */
  async solve(right: Matrix, multiplier: Multiplier): Promise<Matrix> {
    const x = { ...right, data: right.data.slice() };
    const pieces = this.strips.map((strip) => ({
      inverse: rowsOf(strip, 0, strip.columns),
      below: rowsOf(strip, strip.columns),
      own: rowsOf(x, strip.start, strip.start + strip.columns),
      later: rowsOf(x, strip.start + strip.columns),
    }));
    for (const { inverse, below, own, later } of pieces) {
      own.data.set((await multiplier.multiply('ab', inverse, own)).data);
      subtractFrom(later.data, (await multiplier.multiply('ab', below, own)).data);
    }
    for (const { inverse, below, own, later } of pieces.reverse()) {
      subtractFrom(own.data, (await multiplier.multiply("a'b", below, later)).data);
      own.data.set((await multiplier.multiply("a'b", inverse, own)).data);
    }
    return x;
  }
}

function diagonalWith(matrix: Triangle, ridge: Float64Array): Float64Array {
  return diagonalOf(matrix).map((value, index) => Math.max(0, value) + ridge[index] || 1);
}

/** Left-looking, a strip at a time. Gives nothing when a pivot is too small. */
async function factor(
  matrix: Triangle,
  diagonal: Float64Array,
  smallestPivots: Float64Array,
  multiplier: Multiplier,
): Promise<Strip[] | undefined> {
  const done: Strip[] = [];
  for (const { start, columns, data } of matrix.strips) {
    const rows = matrix.size - start;
    let strip: Matrix = { rows, columns, data: data.slice(0, rows * columns) };
    for (let column = 0; column < columns; column++)
      strip.data[column * (columns + 1)] = diagonal[start + column];
    const pairs = done.map((earlier): [Matrix, Matrix] => {
      const level = rowsOf(earlier, start - earlier.start);
      return [level, rowsOf(level, 0, columns)];
    });
    for (let first = 0; first < pairs.length; first += STRIPS_IN_CALL)
      strip = await multiplier.subtractProducts(strip, pairs.slice(first, first + STRIPS_IN_CALL));
    const inverse = inverseFactor(rowsOf(strip, 0, columns), smallestPivots.subarray(start));
    if (!inverse) return undefined;
    strip.data.set(inverse.data);
    strip.data.set(
      (await multiplier.multiply("ab'", rowsOf(strip, columns), inverse)).data,
      inverse.data.length,
    );
    done.push({ ...strip, start });
  }
  return done;
}

/** The inverse of a small square's Cholesky factor. It overwrites the square. */
function inverseFactor({ columns: size, data }: Matrix, smallestPivots: Float64Array): Matrix | undefined {
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      const rest = data[row * size + column] - dot(data, data, column, row * size, column * size);
      if (column === row && !(rest > smallestPivots[row])) return undefined;
      data[row * size + column] = column === row ? Math.sqrt(rest) : rest / data[column * (size + 1)];
    }
  }
  const inverse = zeros(size, size);
  const solved = new Float64Array(size);
  for (let column = 0; column < size; column++) {
    for (let row = column; row < size; row++) {
      const rest = row === column ? 1 : -dot(data, solved, row - column, row * size + column, column);
      solved[row] = rest / data[row * (size + 1)];
      inverse.data[row * size + column] = solved[row];
    }
  }
  return inverse;
}
