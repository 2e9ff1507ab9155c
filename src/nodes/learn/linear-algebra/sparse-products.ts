import type { SparseBatch } from '../../../core/data/batch.js';

// Both loops take four columns at a time, which then stay in registers.

/** A * matrix + bias, for the rows A. The result has a column for each entry of `bias`. */
export function sparseTimes(
  { count, offsets, indices, values }: SparseBatch,
  matrix: Float32Array,
  bias: Float32Array,
): Float32Array {
  const columns = bias.length;
  const result = new Float32Array(count * columns);
  for (let row = 0; row < count; row++) {
    const start = offsets[row];
    const end = offsets[row + 1];
    let column = 0;
    for (; column + 3 < columns; column += 4) {
      let a = bias[column];
      let b = bias[column + 1];
      let c = bias[column + 2];
      let d = bias[column + 3];
      for (let entry = start; entry < end; entry++) {
        const value = values[entry];
        const at = indices[entry] * columns + column;
        a += value * matrix[at];
        b += value * matrix[at + 1];
        c += value * matrix[at + 2];
        d += value * matrix[at + 3];
      }
      const at = row * columns + column;
      result[at] = a;
      result[at + 1] = b;
      result[at + 2] = c;
      result[at + 3] = d;
    }
    for (; column < columns; column++) {
      let sum = bias[column];
      for (let entry = start; entry < end; entry++)
        sum += values[entry] * matrix[indices[entry] * columns + column];
      result[row * columns + column] = sum;
    }
  }
  return result;
}

/** Adds A' * factors into `total`, for the rows A. */
export function addSparseTransposeTimes(
  { count, offsets, indices, values }: SparseBatch,
  factors: Float32Array,
  total: Float32Array,
): void {
  const columns = factors.length / count;
  for (let row = 0; row < count; row++) {
    const start = offsets[row];
    const end = offsets[row + 1];
    let column = 0;
    for (; column + 3 < columns; column += 4) {
      const a = factors[row * columns + column];
      const b = factors[row * columns + column + 1];
      const c = factors[row * columns + column + 2];
      const d = factors[row * columns + column + 3];
      if (a === 0 && b === 0 && c === 0 && d === 0) continue;
      for (let entry = start; entry < end; entry++) {
        const value = values[entry];
        const at = indices[entry] * columns + column;
        const first = total[at] + value * a;
        const second = total[at + 1] + value * b;
        const third = total[at + 2] + value * c;
        const fourth = total[at + 3] + value * d;
        total[at] = first;
        total[at + 1] = second;
        total[at + 2] = third;
        total[at + 3] = fourth;
      }
    }
    for (; column < columns; column++) {
      const factor = factors[row * columns + column];
      if (factor === 0) continue;
      for (let entry = start; entry < end; entry++)
        total[indices[entry] * columns + column] += values[entry] * factor;
    }
  }
}
