export type Floats = Float32Array | Float64Array;

/** Row-major. */
export interface Matrix<T extends Floats = Float64Array> {
  readonly rows: number;
  readonly columns: number;
  readonly data: T;
}

export function zeros(rows: number, columns: number): Matrix {
  return { rows, columns, data: new Float64Array(rows * columns) };
}

/** A view of the rows from `start` to before `end`. */
export function rowsOf<T extends Floats>(
  matrix: Matrix<T>,
  start: number,
  end: number = matrix.rows,
): Matrix<T> {
  const { columns, data } = matrix;
  return { rows: end - start, columns, data: data.subarray(start * columns, end * columns) as T };
}

export function transposed({ rows, columns, data }: Matrix<Floats>): Matrix {
  const result = zeros(columns, rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++)
      result.data[column * rows + row] = data[row * columns + column];
  }
  return result;
}

/** total += factor * addend. Reading four numbers before writing any lets the additions overlap. */
export function addMultiple(total: Float64Array, addend: Floats, factor: number): void {
  const { length } = total;
  let index = 0;
  for (; index + 3 < length; index += 4) {
    const a = total[index] + factor * addend[index];
    const b = total[index + 1] + factor * addend[index + 1];
    const c = total[index + 2] + factor * addend[index + 2];
    const d = total[index + 3] + factor * addend[index + 3];
    total[index] = a;
    total[index + 1] = b;
    total[index + 2] = c;
    total[index + 3] = d;
  }
  for (; index < length; index++) total[index] += factor * addend[index];
}

export function subtractFrom(total: Floats, amounts: Floats): void {
  for (let index = 0; index < total.length; index++) total[index] -= amounts[index];
}

/** Multiplies each row by its factor, in place. */
export function scaleRows<M extends Matrix<Floats>>(matrix: M, factors: Floats): M {
  const { rows, columns, data } = matrix;
  for (let row = 0, entry = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) data[entry++] *= factors[row];
  }
  return matrix;
}
