import type { VectorBatch } from '../../core/data/batch.js';
import { defineTransformer, sameShape } from '../../core/define.js';
import { valuesOf, withValues } from './stored-values.js';

export const SignedSquareRoot = defineTransformer({
  kind: 'SignedSquareRoot',
  summary: 'sign(x) * sqrt(|x|), which damps large features.',
  input: 'vector',
  output: 'vector',
  sparse: true,
  columns: 'each',
  shape: sameShape,
  batch: () => signedRoots,
  tensor: (program, rows) =>
    program.binary('mul', program.unary('sign', rows), program.unary('sqrt', program.unary('abs', rows))),
});

function signedRoots(batch: VectorBatch): VectorBatch {
  const values = valuesOf(batch);
  const roots = new Float32Array(values.length);
  for (let entry = 0; entry < roots.length; entry++) {
    const value = values[entry];
    roots[entry] = value < 0 ? -Math.sqrt(-value) : Math.sqrt(value);
  }
  return withValues(batch, roots);
}
