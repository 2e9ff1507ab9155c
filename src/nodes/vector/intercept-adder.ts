import { type DenseBatch, denseBatch, type SparseBatch } from '../../core/data/batch.js';
import { SparseBuilder } from '../../core/data/sparse.js';
import { defineTransformer } from '../../core/define.js';

export const InterceptAdder = defineTransformer({
  kind: 'InterceptAdder',
  summary: 'Appends a column of ones.',
  input: 'vector',
  output: 'vector',
  sparse: true,
  shape: ({ input: { width, nonZeros } }) =>
    nonZeros === undefined
      ? { kind: 'vector', width: width + 1 }
      : { kind: 'vector', width: width + 1, nonZeros: nonZeros + 1 },
  batch: () => (batch) => (batch.kind === 'dense' ? appendToDense(batch) : appendToSparse(batch)),
});

function appendToDense({ count, width, data }: DenseBatch): DenseBatch {
  const wider = denseBatch(count, width + 1);
  for (let row = 0; row < count; row++) {
    wider.data.set(data.subarray(row * width, (row + 1) * width), row * (width + 1));
    wider.data[row * (width + 1) + width] = 1;
  }
  return wider;
}

function appendToSparse({ count, width, offsets, indices, values }: SparseBatch): SparseBatch {
  const builder = new SparseBuilder(values.length + count);
  for (let row = 0; row < count; row++) {
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++)
      builder.add(indices[entry], values[entry]);
    builder.add(width, 1);
    builder.endRow();
  }
  return builder.build(width + 1);
}
