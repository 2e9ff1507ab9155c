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
