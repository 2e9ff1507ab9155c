import { Matrix, solve } from 'ml-matrix';
import { denseBatch } from '../../src/core/data/batch.js';
import { toSparse } from '../../src/core/data/sparse.js';
import { Dataset } from '../../src/core/dataset.js';
import { Random } from '../../src/core/random.js';

/** Columns of different means and spreads, half zeros, with two noisy linear targets. */
export function problem(rows: number, width: number) {
  const random = new Random(rows, width);
  const x = Array.from({ length: rows }, () =>
    Array.from({ length: width }, (_, column) =>
      random.next() < 0.5 ? 0 : Math.fround((column % 3) + (1 + (column % 4)) * random.gaussian()),
    ),
  );
  const y = x.map((row) =>
    [1, 2].map((k) =>
      Math.fround(row.reduce((sum, value, j) => sum + value * Math.sin(j * k), k) + random.gaussian()),
    ),
  );
  return { x, y };
}

export function datasetOf(rows: number[][], { sparse = false, partitionRows = 1024 } = {}) {
  const batches = [];
  for (let start = 0; start < rows.length; start += partitionRows) {
    const part = rows.slice(start, start + partitionRows);
    const batch = denseBatch(part.length, rows[0].length, Float32Array.from(part.flat()));
    batches.push(sparse ? toSparse(batch) : batch);
  }
  return Dataset.fromBatches<Float32Array>(batches);
}

/** The textbook solution's predictions for `queries`. */
export function ridgeReference(x: number[][], y: number[][], lambda: number, queries: number[][]) {
  const [mean, offset] = [new Matrix(x).mean('column'), new Matrix(y).mean('column')];
  const a = new Matrix(x).subRowVector(mean);
  const gram = a
    .transpose()
    .mmul(a)
    .add(Matrix.eye(a.columns, a.columns, lambda));
  const weights = solve(gram, a.transpose().mmul(new Matrix(y).subRowVector(offset)));
  return new Matrix(queries).subRowVector(mean).mmul(weights).addRowVector(offset).to1DArray();
}

export async function predictions(fitted, rows: number[][]) {
  return (await fitted.apply(datasetOf(rows)).toBatch({ threads: 1 })).data;
}
