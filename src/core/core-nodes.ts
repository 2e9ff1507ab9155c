import { z } from 'zod';
import { type Batch, denseBatch, type VectorBatch } from './data/batch.js';
import type { Shape, VectorShape } from './data/shape.js';
import { SparseBuilder } from './data/sparse.js';
import type { NodeInfo, TransformerDefinition } from './definition.js';
import { expectIndices } from './step.js';

// The nodes that the optimizer and the fit put into graphs themselves.

const passThrough = {
  role: 'transformer',
  input: 'any',
  output: 'any',
  sparse: true,
  columns: 'each',
  params: z.strictObject({}),
  weights: {},
  shape: ({ input }: NodeInfo): Shape => input,
  cost: (): number => 0,
  batch:
    () =>
    (batch: Batch): Batch =>
      batch,
} as const;

export const identityDefinition: TransformerDefinition = {
  ...passThrough,
  kind: 'Identity',
  summary: 'Passes its input on unchanged.',
};

export const cacheDefinition: TransformerDefinition = {
  ...passThrough,
  kind: 'Cache',
  summary: 'Keeps the training rows that reach it, so that later passes do not compute them again.',
  params: z.strictObject({
    spill: z
      .boolean()
      .default(false)
      .describe('Past the memory budget, write rows to disk instead of computing them again'),
  }),
};

export const densifyDefinition: TransformerDefinition = {
  ...passThrough,
  kind: 'Densify',
  summary: 'Stores sparse rows densely.',
  input: 'vector',
  output: 'vector',
  sparse: false,
};

export const pickBranchDefinition: TransformerDefinition = {
  ...passThrough,
  kind: 'PickBranch',
  summary: 'Takes the output of one branch of a gather.',
  input: 'list',
  columns: undefined,
  params: z.strictObject({ index: z.int().min(0).default(0).describe('The branch, counted from 0') }),
  shape({ input, params }: NodeInfo): Shape {
    const part = input.kind === 'list' ? input.parts[params.index as number] : undefined;
    if (!part) throw new Error(`there is no branch ${params.index}`);
    return part;
  },
  batch:
    ({ params }: NodeInfo) =>
    (batch: Batch): Batch =>
      batch.kind === 'list' ? batch.parts[params.index as number] : batch,
};

export const selectColumnsDefinition: TransformerDefinition = {
  role: 'transformer',
  kind: 'SelectColumns',
  summary: 'Keeps the listed columns, in that order.',
  internal: true,
  input: 'vector',
  output: 'vector',
  sparse: true,
  params: z.strictObject({}),
  weights: { columns: 'int32' },
  shape({ input, weights }: NodeInfo): Shape {
    const { width, nonZeros } = input as VectorShape;
    const kept = weights.columns.length;
    expectIndices('columns', weights.columns as Int32Array, width);
    return nonZeros === undefined
      ? { kind: 'vector', width: kept }
      : { kind: 'vector', width: kept, nonZeros: Math.min(nonZeros, kept) };
  },
  batch: ({ input, weights }: NodeInfo) =>
    selectColumns(weights.columns as Int32Array, (input as VectorShape).width) as (batch: Batch) => Batch,
};

function selectColumns(columns: Int32Array, width: number): (batch: VectorBatch) => VectorBatch {
  const positions = new Int32Array(width).fill(-1);
  for (const [position, column] of columns.entries()) positions[column] = position;
  return (batch: VectorBatch): VectorBatch => {
    if (batch.kind === 'dense') {
      const selected = denseBatch(batch.count, columns.length);
      for (let row = 0, next = 0; row < batch.count; row++) {
        for (let column = 0; column < columns.length; column++)
          selected.data[next++] = batch.data[row * width + columns[column]];
      }
      return selected;
    }
    const builder = new SparseBuilder(batch.values.length);
    for (let row = 0; row < batch.count; row++) {
      for (let entry = batch.offsets[row]; entry < batch.offsets[row + 1]; entry++) {
        if (positions[batch.indices[entry]] >= 0)
          builder.add(positions[batch.indices[entry]], batch.values[entry]);
      }
      builder.endRow();
    }
    return builder.build(columns.length);
  };
}
