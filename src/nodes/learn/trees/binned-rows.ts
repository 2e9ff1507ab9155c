import { range, toShared } from '../../../core/data/arrays.js';
import type { DenseBatch, LabelBatch, SparseBatch, VectorBatch } from '../../../core/data/batch.js';
import { toSparse } from '../../../core/data/sparse.js';
import { defineSummary, type Part, type Task } from '../../../core/engine/task.js';
import type { TrainingData } from '../../../core/fit/training-data.js';
import { quickSumOf } from '../../../core/hash.js';
import { type BinEdges, binOf } from './bin-edges.js';
import { binInKernel, hasKernelBins } from './kernel-binning.js';

/** Training rows with each value replaced by the number of its bin. */
export interface BinnedRows {
  /** For a kernel that may hold them already. It sums the bins, as a custom node may give other rows in a later fit. */
  readonly key: string;
  readonly edges: BinEdges;
  readonly labels: Int32Array;
  /** The bin of 0 in each column. */
  readonly zeroBins: Uint8Array;
  /** A byte for each cell, row by row; with `sparse`, one for each of its entries. */
  readonly bins: Uint8Array;
  readonly sparse?: Pick<SparseBatch, 'offsets' | 'indices'>;
}

type Binning = Pick<BinnedRows, 'edges' | 'zeroBins'> & { readonly usesKernel: boolean };
type BinnedPart = Omit<BinnedRows, keyof Binning | 'key'> & { readonly index: number };

/** With fewer non-zeros than this, visiting only them is quicker than reading a byte for each cell. */
export const SPARSE_DENSITY = 1 / 25;

export const binRows: Task<Binning, BinnedPart[]> = defineSummary({
  kind: 'binRows',
  grain: 8192,
  ownArrays: (parts: BinnedPart[]): Uint8Array[] => parts.map(({ bins }) => bins),
  summarise({ batch, labels, index }: Part<VectorBatch, LabelBatch>, binning: Binning): BinnedPart[] {
    const part = { index, labels: labels.indices.slice() };
    if (binning.edges.density < SPARSE_DENSITY) return [{ ...part, ...binEntries(toSparse(batch), binning) }];
    if (batch.kind === 'sparse') return [{ ...part, bins: fillCells(batch, binning) }];
    const { usesKernel, edges, zeroBins } = binning;
    return [{ ...part, bins: usesKernel ? binInKernel(batch, edges, zeroBins) : binCells(batch, binning) }];
  },
  merge: (left: BinnedPart[], right: BinnedPart[]): BinnedPart[] => [...left, ...right],
});

/** All rows, in shared memory. */
export async function binAllRows(data: TrainingData<'vector'>, edges: BinEdges): Promise<BinnedRows> {
  const zeroBins = Uint8Array.from(range(data.shape.width), (column) => binOf(edges, column, 0));
  const usesKernel = data.isOptimized && hasKernelBins(edges);
  const parts = (await data.summarise(binRows, { edges, zeroBins, usesKernel })).sort(
    (a, b) => a.index - b.index,
  );
  const sparse = parts.flatMap((part) => part.sparse ?? []);
  const bins = joinShared(
    Uint8Array,
    parts.map((part) => part.bins),
  );
  return {
    key: `${data.key} ${quickSumOf(bins, zeroBins)}`,
    edges,
    zeroBins,
    labels: joinShared(
      Int32Array,
      parts.map((part) => part.labels),
    ),
    bins,
    sparse: sparse.length > 0 ? joinEntries(sparse) : undefined,
  };
}

function binCells({ width, data }: DenseBatch, { edges, zeroBins }: Binning): Uint8Array {
  const bins = new Uint8Array(data.length);
  for (let start = 0; start < data.length; start += width) {
    bins.set(zeroBins, start);
    for (let column = 0; column < width; column++) {
      if (data[start + column] !== 0) bins[start + column] = binOf(edges, column, data[start + column]);
    }
  }
  return bins;
}

function fillCells(
  { count, width, offsets, indices, values }: SparseBatch,
  { edges, zeroBins }: Binning,
): Uint8Array {
  const bins = new Uint8Array(count * width);
  for (let row = 0; row < count; row++) {
    bins.set(zeroBins, row * width);
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++)
      bins[row * width + indices[entry]] = binOf(edges, indices[entry], values[entry]);
  }
  return bins;
}

function binEntries(
  { offsets, indices, values }: SparseBatch,
  { edges }: Binning,
): Pick<BinnedRows, 'bins' | 'sparse'> {
  const bins = new Uint8Array(values.length);
  for (let entry = 0; entry < bins.length; entry++) bins[entry] = binOf(edges, indices[entry], values[entry]);
  return { bins, sparse: { offsets: offsets.slice(), indices: indices.slice() } };
}

function joinEntries(parts: readonly NonNullable<BinnedRows['sparse']>[]): BinnedRows['sparse'] {
  const offsets = [0];
  for (const part of parts) {
    const base = offsets[offsets.length - 1];
    for (const offset of part.offsets.subarray(1)) offsets.push(base + offset);
  }
  const indices = parts.map((part) => part.indices);
  return { offsets: toShared(Int32Array.from(offsets)), indices: joinShared(Int32Array, indices) };
}

function joinShared<T extends Uint8Array | Int32Array>(
  Type: new (buffer: SharedArrayBuffer) => T,
  arrays: readonly T[],
): T {
  const joined = new Type(
    new SharedArrayBuffer(arrays.reduce((bytes, array) => bytes + array.byteLength, 0)),
  );
  let offset = 0;
  for (const array of arrays) {
    joined.set(array, offset);
    offset += array.length;
  }
  return joined;
}
