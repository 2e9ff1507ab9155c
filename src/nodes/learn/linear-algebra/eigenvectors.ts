import { Random } from '../../../core/random.js';
import { dot } from './dot.js';
import { addMultiple, type Matrix, rowsOf, zeros } from './matrix.js';
import type { Multiplier } from './multiplier.js';

export interface Eigenpairs {
  /** From the largest down. */
  readonly values: Float64Array;
  /** One in each row. */
  readonly vectors: Matrix;
}

/** Up to this size, all eigenvectors cost under a second. */
const LARGEST_WHOLE = 256;
const SPARE_VECTORS = 16;
const POWER_STEPS = 12;

/** The `count` leading eigenpairs of a covariance matrix. A large one is first narrowed by subspace iteration. */
export async function leadingEigenpairs(
  matrix: Matrix,
  count: number,
  multiplier: Multiplier,
): Promise<Eigenpairs> {
  const size = count + SPARE_VECTORS;
  if (matrix.rows <= Math.max(LARGEST_WHOLE, 2 * size)) return decompose(matrix, count);
  const random = new Random(0);
  let basis = zeros(size, matrix.rows);
  basis.data.set(basis.data.map(() => random.gaussian()));
  for (let step = 0; step < POWER_STEPS; step++)
    basis = orthonormalise(await multiplier.multiply('ab', basis, matrix));
  const narrowed = await multiplier.multiply("ab'", await multiplier.multiply('ab', basis, matrix), basis);
  const { values, vectors } = await decompose(narrowed, count);
  return { values, vectors: await multiplier.multiply('ab', vectors, basis) };
}

async function decompose({ rows, data }: Matrix, count: number): Promise<Eigenpairs> {
  // Imported here, as threads and predictions never need it.
  const { EigenvalueDecomposition, Matrix: Table } = await import('ml-matrix');
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    Table.from1DArray(rows, rows, data),
    { assumeSymmetric: true },
  );
  const leading = Array.from({ length: count }, (_, rank) => rows - 1 - rank);
  const vectors = Float64Array.from(leading.flatMap((column) => eigenvectorMatrix.getColumn(column)));
  return {
    values: Float64Array.from(leading, (column) => realEigenvalues[column]),
    vectors: { rows: count, columns: rows, data: vectors },
  };
}

/** Gram-Schmidt on the rows, in place. A row that the earlier ones span becomes zero. */
function orthonormalise(matrix: Matrix): Matrix {
  const rows = Array.from({ length: matrix.rows }, (_, row) => rowsOf(matrix, row, row + 1).data);
  for (const [index, row] of rows.entries()) {
    const before = Math.sqrt(dot(row, row));
    for (const earlier of rows.slice(0, index)) addMultiple(row, earlier, -dot(row, earlier));
    const length = Math.sqrt(dot(row, row));
    row.set(row.map((value) => (length > 1e-10 * before ? value / length : 0)));
  }
  return matrix;
}
