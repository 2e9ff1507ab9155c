import type { VectorBatch } from '../../core/data/batch.js';

/** The stored values of a batch: all of them when dense, the non-zeros when sparse. */
export function valuesOf(batch: VectorBatch): Float32Array {
  return batch.kind === 'dense' ? batch.data : batch.values;
}

/** Where `row` starts in `valuesOf(batch)`. */
export function rowStart(batch: VectorBatch, row: number): number {
  return batch.kind === 'dense' ? row * batch.width : batch.offsets[row];
}

export function withValues(batch: VectorBatch, values: Float32Array): VectorBatch {
  return batch.kind === 'dense' ? { ...batch, data: values } : { ...batch, values };
}
