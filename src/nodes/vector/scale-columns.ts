import { type DenseBatch, denseBatch, type SparseBatch } from '../../core/data/batch.js';
import { toDense } from '../../core/data/sparse.js';
import { defineTransformer, sameShape } from '../../core/define.js';
import { expectLength } from '../../core/step.js';

export const ScaleColumns = defineTransformer({
  kind: 'ScaleColumns',
  summary: '(x - mean) * scale, for each column. With an empty mean, sparse rows stay sparse.',
  internal: true,
  input: 'vector',
  output: 'vector',
  sparse: true,
  weights: { mean: 'float32', scale: 'float32' },
  shape({ input, weights: { mean, scale } }) {
    expectLength('scale', scale, input.width);
    if (mean.length === 0) return sameShape({ input });
    expectLength('mean', mean, input.width);
    return { kind: 'vector', width: input.width };
  },
  batch({ weights: { mean, scale } }) {
    const centre = mean.length > 0 ? mean : new Float32Array(scale.length);
    return (batch) =>
      batch.kind === 'sparse' && mean.length === 0
        ? scaleSparse(batch, scale)
        : scaleDense(toDense(batch), centre, scale);
  },
  tensor(program, rows, { weights: { mean, scale } }) {
    const centred = mean.length > 0 ? program.binary('sub', rows, program.constant(mean)) : rows;
    return program.binary('mul', centred, program.constant(scale));
  },
});

function scaleDense({ count, width, data }: DenseBatch, mean: Float32Array, scale: Float32Array): DenseBatch {
  const scaled = new Float32Array(data.length);
  for (let start = 0; start < data.length; start += width) {
    for (let column = 0; column < width; column++)
      scaled[start + column] = (data[start + column] - mean[column]) * scale[column];
  }
  return denseBatch(count, width, scaled);
}

function scaleSparse(batch: SparseBatch, scale: Float32Array): SparseBatch {
  const values = new Float32Array(batch.values.length);
  for (let entry = 0; entry < values.length; entry++)
    values[entry] = batch.values[entry] * scale[batch.indices[entry]];
  return { ...batch, values };
}
