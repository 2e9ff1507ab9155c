import { addMultiple, type Floats, type Matrix, rowsOf, zeros } from './matrix.js';
import type { Multiplier } from './multiplier.js';

/** Wide enough for products at full speed, and narrow enough that little above the diagonal is computed. */
export const STRIP_WIDTH = 192;

/** Some columns of a matrix, from the row of the first one's diagonal entry down. */
export interface Strip extends Matrix {
  readonly start: number;
}

/** The lower half of a square matrix. Further rows may hang below the square, such as right-hand sides. */
export interface Triangle {
  readonly size: number;
  readonly strips: readonly Strip[];
}

export function emptyTriangle(size: number, extraRows = 0): Triangle {
  const strips: Strip[] = [];
  for (let start = 0; start < size; start += STRIP_WIDTH)
    strips.push({ start, ...zeros(size + extraRows - start, Math.min(STRIP_WIDTH, size - start)) });
  return { size, strips };
}

export function triangleBytes(size: number, extraRows = 0): number {
  return 8 * size * ((size + STRIP_WIDTH) / 2 + extraRows);
}

/** Adds the dot product of rows i and j of `vectors` to entry (i, j). */
export async function addDotProducts(
  { strips }: Triangle,
  vectors: Matrix<Floats>,
  multiplier: Multiplier,
): Promise<void> {
  for (const { start, columns, data } of strips) {
    const product = await multiplier.multiply(
      "ab'",
      rowsOf(vectors, start),
      rowsOf(vectors, start, start + columns),
    );
    addMultiple(data, product.data, 1);
  }
}

export function addTriangle(total: Triangle, addend: Triangle): void {
  for (const [index, { data }] of total.strips.entries()) addMultiple(data, addend.strips[index].data, 1);
}

/** Adds `factor * vector[i] * vector[j]` to entry (i, j). */
export function addOuterProduct({ strips }: Triangle, vector: Float64Array, factor: number): void {
  for (const { start, rows, columns, data } of strips) {
    const own = vector.subarray(start);
    for (let row = 0; row < rows; row++)
      addMultiple(data.subarray(row * columns, (row + 1) * columns), own, factor * own[row]);
  }
}

export function diagonalOf({ size, strips }: Triangle): Float64Array {
  const diagonal = new Float64Array(size);
  for (const { start, columns, data } of strips) {
    for (let column = 0; column < columns; column++) diagonal[start + column] = data[column * (columns + 1)];
  }
  return diagonal;
}

/** The rows below the square, each as a column. */
export function extraRowsOf({ size, strips }: Triangle): Matrix {
  const count = strips[0].rows - size;
  const result = zeros(size, count);
  for (const { start, columns, data } of strips) {
    for (let row = 0; row < count; row++) {
      for (let column = 0; column < columns; column++)
        result.data[(start + column) * count + row] = data[(size - start + row) * columns + column];
    }
  }
  return result;
}

/** The whole symmetric matrix. */
export function squareOf({ size, strips }: Triangle): Matrix {
  const square = zeros(size, size);
  for (const { start, columns, data } of strips) {
    for (let row = start; row < size; row++) {
      for (let column = start; column < start + columns; column++) {
        const value = data[(row - start) * columns + column - start];
        square.data[row * size + column] = value;
        square.data[column * size + row] = value;
      }
    }
  }
  return square;
}
