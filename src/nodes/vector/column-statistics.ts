import type { ImageBatch, SparseBatch, VectorBatch } from '../../core/data/batch.js';
import { defineSummary, type Part, type Task } from '../../core/engine/task.js';

export interface ColumnSummary {
  rows: number;
  readonly mean: Float64Array;
  /** The sum of squared distances from the mean. */
  readonly squares: Float64Array;
  readonly min: Float64Array;
  readonly max: Float64Array;
  readonly nonZeros: Float64Array;
}

/** Each column's mean, spread, range and non-zeros, in one pass over vectors or images. */
export const summariseColumns: Task<undefined, ColumnSummary> = defineSummary({
  kind: 'summariseColumns',
  summarise: ({ batch }: Part<VectorBatch | ImageBatch>): ColumnSummary => columnSummaryOf(batch),
  merge: mergeColumnSummaries,
});

export function columnSummaryOf(batch: VectorBatch | ImageBatch): ColumnSummary {
  return batch.kind === 'sparse' ? summariseSparse(batch) : summariseDense(batch.data, batch.count);
}

/** With n - 1 in the denominator; 0 for a single row. */
export function sampleVariance({ squares, rows }: ColumnSummary): Float64Array {
  return squares.map((sum) => sum / Math.max(1, rows - 1));
}

/** Adds `right` into `left`, by the pairwise update of Chan, Golub and LeVeque. */
export function mergeColumnSummaries(left: ColumnSummary, right: ColumnSummary): ColumnSummary {
  const rows = left.rows + right.rows;
  for (let column = 0; column < left.mean.length; column++) {
    const shift = right.mean[column] - left.mean[column];
    left.mean[column] += (shift * right.rows) / rows;
    left.squares[column] += right.squares[column] + (shift * shift * left.rows * right.rows) / rows;
    left.min[column] = Math.min(left.min[column], right.min[column]);
    left.max[column] = Math.max(left.max[column], right.max[column]);
    left.nonZeros[column] += right.nonZeros[column];
  }
  left.rows = rows;
  return left;
}

function emptySummary(rows: number, width: number): ColumnSummary {
  return {
    rows,
    mean: new Float64Array(width),
    squares: new Float64Array(width),
    min: new Float64Array(width).fill(Number.POSITIVE_INFINITY),
    max: new Float64Array(width).fill(Number.NEGATIVE_INFINITY),
    nonZeros: new Float64Array(width),
  };
}

export function summariseDense(data: Float64Array | Float32Array | Uint8Array, rows: number): ColumnSummary {
  const width = data.length / rows;
  const summary = emptySummary(rows, width);
  const { mean, squares, min, max, nonZeros } = summary;
  for (let start = 0; start < data.length; start += width) {
    for (let column = 0; column < width; column++) {
      const value = data[start + column];
      mean[column] += value;
      if (value < min[column]) min[column] = value;
      if (value > max[column]) max[column] = value;
      nonZeros[column] += +(value !== 0);
    }
  }
  for (let column = 0; column < width; column++) mean[column] /= rows;
  for (let start = 0; start < data.length; start += width) {
    for (let column = 0; column < width; column++) {
      const distance = data[start + column] - mean[column];
      squares[column] += distance * distance;
    }
  }
  return summary;
}

function summariseSparse({ count: rows, width, indices, values }: SparseBatch): ColumnSummary {
  const summary = emptySummary(rows, width);
  const { mean, squares, min, max, nonZeros } = summary;
  for (let entry = 0; entry < values.length; entry++) {
    const column = indices[entry];
    const value = values[entry];
    mean[column] += value;
    if (value < min[column]) min[column] = value;
    if (value > max[column]) max[column] = value;
    if (value !== 0) nonZeros[column]++;
  }
  for (let column = 0; column < width; column++) {
    mean[column] /= rows;
    const zeros = rows - nonZeros[column];
    if (zeros === 0) continue;
    squares[column] = zeros * mean[column] ** 2;
    min[column] = Math.min(min[column], 0);
    max[column] = Math.max(max[column], 0);
  }
  for (let entry = 0; entry < values.length; entry++) {
    if (values[entry] !== 0) squares[indices[entry]] += (values[entry] - mean[indices[entry]]) ** 2;
  }
  return summary;
}
