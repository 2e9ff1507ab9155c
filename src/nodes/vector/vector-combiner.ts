import {
  type Batch,
  type DenseBatch,
  denseBatch,
  type SparseBatch,
  type Vector,
  type VectorBatch,
} from '../../core/data/batch.js';
import { describeShape, type ListShape, type VectorShape } from '../../core/data/shape.js';
import { SparseBuilder, toSparse } from '../../core/data/sparse.js';
import { defineTransformer, type NodeFactory } from '../../core/define.js';
import type { Transformer } from '../../core/pipeline.js';

export const VectorCombiner: NodeFactory<Transformer<readonly Vector[], Vector>> = defineTransformer({
  kind: 'VectorCombiner',
  summary: "Joins the vectors of a gather's branches end to end. The result is sparse if any of them is.",
  input: 'list',
  output: 'vector',
  columns: 'joined',
  shape: ({ input }) => joinedShape(input),
  batch: () => (batch) => join(batch.parts),
}) as NodeFactory<Transformer<readonly Vector[], Vector>>;

function joinedShape({ parts }: ListShape): VectorShape {
  const vectors = parts.map((part, branch) => {
    if (part.kind !== 'vector')
      throw new Error(`branch ${branch + 1} gives ${describeShape(part)}, not a vector`);
    return part;
  });
  const width = vectors.reduce((sum, part) => sum + part.width, 0);
  if (vectors.every((part) => part.nonZeros === undefined)) return { kind: 'vector', width };
  return {
    kind: 'vector',
    width,
    nonZeros: vectors.reduce((sum, part) => sum + (part.nonZeros ?? part.width), 0),
  };
}

function join(batches: readonly Batch[]): VectorBatch {
  const parts = batches as readonly VectorBatch[];
  if (parts.length === 1) return parts[0];
  const width = parts.reduce((sum, part) => sum + part.width, 0);
  return parts.every((part) => part.kind === 'dense')
    ? joinDense(parts, width)
    : joinSparse(parts.map(toSparse), width);
}

function joinDense(parts: readonly DenseBatch[], width: number): DenseBatch {
  const joined = denseBatch(parts[0].count, width);
  for (let row = 0, next = 0; row < joined.count; row++) {
    for (const part of parts) {
      joined.data.set(part.data.subarray(row * part.width, (row + 1) * part.width), next);
      next += part.width;
    }
  }
  return joined;
}

function joinSparse(parts: readonly SparseBatch[], width: number): SparseBatch {
  const builder = new SparseBuilder(parts.reduce((sum, part) => sum + part.values.length, 0));
  for (let row = 0; row < parts[0].count; row++) {
    let first = 0;
    for (const { offsets, indices, values, width: partWidth } of parts) {
      for (let entry = offsets[row]; entry < offsets[row + 1]; entry++)
        builder.add(first + indices[entry], values[entry]);
      first += partWidth;
    }
    builder.endRow();
  }
  return builder.build(width);
}
