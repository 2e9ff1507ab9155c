import type { DenseBatch, SparseBatch, VectorBatch } from '../../../core/data/batch.js';
import type { Matrix } from './matrix.js';
import type { Multiplier } from './multiplier.js';

/** Products with the rows A of a batch, less a mean. */
export interface CentredRows {
  times(weights: Matrix<Float32Array>): Promise<Matrix<Float32Array>>;
  /** Adds A' `values` into `total`. */
  addCorrelation(values: Matrix<Float32Array>, total: Matrix): Promise<void>;
}

export function centredRows(batch: VectorBatch, mean: Float64Array, multiplier: Multiplier): CentredRows {
  if (batch.kind === 'sparse') {
    return {
      times: async (weights: Matrix<Float32Array>): Promise<Matrix<Float32Array>> =>
        centredSparseTimes(batch, mean, weights),
      addCorrelation: async (values: Matrix<Float32Array>, total: Matrix): Promise<void> =>
        addSparseCorrelation(batch, mean, values, total),
    };
  }
  const rows = centred(batch, mean);
  return {
    times: (weights: Matrix<Float32Array>): Promise<Matrix<Float32Array>> =>
      multiplier.multiply('ab', rows, weights),
    async addCorrelation(values: Matrix<Float32Array>, total: Matrix): Promise<void> {
      // The wide factor goes on the right, where the device reads it without transposing.
      const { data } = await multiplier.multiply("a'b", values, rows);
      for (let column = 0, entry = 0; column < total.columns; column++) {
        for (let row = 0; row < total.rows; row++) total.data[row * total.columns + column] += data[entry++];
      }
    },
  };
}

export function centred({ count, width, data }: DenseBatch, mean: Float64Array): Matrix<Float32Array> {
  const result = new Float32Array(count * width);
  for (let row = 0, entry = 0; row < count; row++) {
    for (let column = 0; column < width; column++, entry++) result[entry] = data[entry] - mean[column];
  }
  return { rows: count, columns: width, data: result };
}

// Sparse rows stay sparse: the mean's share is taken off afterwards.

function centredSparseTimes(
  { count, offsets, indices, values }: SparseBatch,
  mean: Float64Array,
  { columns, data: weights }: Matrix<Float32Array>,
): Matrix<Float32Array> {
  const start = new Float64Array(columns);
  for (let feature = 0, entry = 0; feature < mean.length; feature++) {
    for (let column = 0; column < columns; column++) start[column] -= mean[feature] * weights[entry++];
  }
  const data = new Float32Array(count * columns);
  const sums = new Float64Array(columns);
  for (let row = 0; row < count; row++) {
    sums.set(start);
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
      const value = values[entry];
      const first = indices[entry] * columns;
      for (let column = 0; column < columns; column++) sums[column] += value * weights[first + column];
    }
    data.set(sums, row * columns);
  }
  return { rows: count, columns, data };
}

function addSparseCorrelation(
  { count, offsets, indices, values }: SparseBatch,
  mean: Float64Array,
  { columns, data }: Matrix<Float32Array>,
  { data: total }: Matrix,
): void {
  const sums = new Float64Array(columns);
  for (let row = 0; row < count; row++) {
    const own = row * columns;
    for (let column = 0; column < columns; column++) sums[column] += data[own + column];
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
      const value = values[entry];
      const first = indices[entry] * columns;
      for (let column = 0; column < columns; column++) total[first + column] += value * data[own + column];
    }
  }
  for (let feature = 0, entry = 0; feature < mean.length; feature++) {
    for (let column = 0; column < columns; column++) total[entry++] -= mean[feature] * sums[column];
  }
}
