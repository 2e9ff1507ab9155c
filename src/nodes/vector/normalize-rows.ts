import type { VectorBatch } from '../../core/data/batch.js';
import { defineTransformer, sameShape } from '../../core/define.js';
import { rowStart, valuesOf, withValues } from './stored-values.js';

export const NormalizeRows = defineTransformer({
  kind: 'NormalizeRows',
  summary: 'x / |x|: gives each row unit length. A row of zeros stays as it is.',
  input: 'vector',
  output: 'vector',
  sparse: true,
  shape: sameShape,
  batch: () => normalize,
});

function normalize(batch: VectorBatch): VectorBatch {
  const values = valuesOf(batch);
  const scaled = new Float32Array(values.length);
  for (let row = 0; row < batch.count; row++) {
    const start = rowStart(batch, row);
    const end = rowStart(batch, row + 1);
    let squares = 0;
    for (let entry = start; entry < end; entry++) squares += values[entry] * values[entry];
    const scale = squares > 0 ? 1 / Math.sqrt(squares) : 0;
    for (let entry = start; entry < end; entry++) scaled[entry] = values[entry] * scale;
  }
  return withValues(batch, scaled);
}
