import type { Resources } from '../../../core/definition.js';
import {
  closeKernel,
  growTo,
  type KernelMemory,
  openKernel,
  reopenKernel,
} from '../../../wasm/open-kernel.js';
import type { SharedRows } from './shared-rows.js';

/** Some neighbouring columns of a matrix of weights. */
export interface Columns {
  readonly first: number;
  readonly count: number;
}

const VECTOR_LANES = 4;
const MOST_VECTORS = 4;
const LANE_BYTES = 4 * VECTOR_LANES * MOST_VECTORS;
/** Blocks are made wider than one vector only while their weights stay below this. */
const WIDE_BLOCK_BYTES = 2 ** 24;

/** The exports of wasm/assembly/sparse. */
interface SparseKernel extends KernelMemory {
  score(vectors: number, indices: number, end: number, values: number): void;
  add(vectors: number, indices: number, end: number, values: number): void;
}

/** A few columns of weights, at first 0, and their products with one sparse row at a time, in WebAssembly SIMD. */
export class ColumnBlock {
  /** What `score` gives, and what `add` takes: a number for each column. */
  readonly lanes: Float32Array;
  /** A row for each feature, which `lanesFor` the columns is wide. */
  readonly weights: Float32Array;
  private readonly vectors: number;
  private readonly offsets: Int32Array;
  private readonly indicesAt: number;
  private readonly valuesAt: number;

  private constructor(
    private readonly kernel: SparseKernel,
    { width, offsets, indices, values }: SharedRows['rows'],
    columns: number,
    holdsRows: boolean,
  ) {
    this.vectors = lanesFor(columns) / VECTOR_LANES;
    this.offsets = offsets;
    this.indicesAt = LANE_BYTES + 4 * VECTOR_LANES * mostVectors(width) * width;
    this.valuesAt = this.indicesAt + indices.byteLength;
    const buffer = growTo(kernel, this.valuesAt + values.byteLength);
    this.lanes = new Float32Array(buffer, 0, LANE_BYTES / 4).fill(0);
    this.weights = new Float32Array(buffer, LANE_BYTES, lanesFor(columns) * width).fill(0);
    if (holdsRows) return;
    new Int32Array(buffer, this.indicesAt).set(indices);
    new Float32Array(buffer, this.valuesAt).set(values);
  }

  /** The block is valid until `work` returns. */
  static use<T>({ rows, key }: SharedRows, columns: number, work: (block: ColumnBlock) => T): T {
    const loaded = reopenKernel<SparseKernel>('sparse', key);
    const kernel = loaded ?? openKernel<SparseKernel>('sparse', { isLaidOut: true });
    const result = work(new ColumnBlock(kernel, rows, columns, loaded !== undefined));
    closeKernel('sparse', kernel, key);
    return result;
  }

  /** lanes = row * weights */
  score(row: number): void {
    const { offsets, indicesAt, valuesAt, vectors } = this;
    const start = 4 * offsets[row];
    this.kernel.score(vectors, indicesAt + start, indicesAt + 4 * offsets[row + 1], valuesAt + start);
  }

  /** weights += row' * lanes */
  add(row: number): void {
    const { offsets, indicesAt, valuesAt, vectors } = this;
    const start = 4 * offsets[row];
    this.kernel.add(vectors, indicesAt + start, indicesAt + 4 * offsets[row + 1], valuesAt + start);
  }
}

/** The columns, rounded up to whole vectors. */
export function lanesFor(columns: number): number {
  return VECTOR_LANES * Math.ceil(columns / VECTOR_LANES);
}

function mostVectors(features: number): number {
  return Math.max(1, Math.min(MOST_VECTORS, Math.floor(WIDE_BLOCK_BYTES / (4 * VECTOR_LANES * features))));
}

/** A wide block reads the rows once for more columns, so blocks are as wide as leaves work for every thread. */
export function blocksOf(columns: number, features: number, { threads }: Resources): Columns[] {
  const vectors = lanesFor(columns) / VECTOR_LANES;
  const rounds = Math.ceil(vectors / (threads * mostVectors(features)));
  const blocks = Math.min(vectors, rounds * threads);
  const edge = (block: number): number =>
    Math.min(columns, VECTOR_LANES * Math.ceil((block * vectors) / blocks));
  return Array.from({ length: blocks }, (_, block) => ({
    first: edge(block),
    count: edge(block + 1) - edge(block),
  }));
}

/** Fills `total` with the blocks' `parts` side by side, without their spare lanes. */
export function joinBlocks<T extends Float32Array | Float64Array>(
  blocks: readonly Columns[],
  parts: readonly Float32Array[],
  total: T,
): T {
  const columns = blocks.reduce((sum, { count }) => sum + count, 0);
  for (const [block, { first, count }] of blocks.entries()) {
    const [part, lanes] = [parts[block], lanesFor(count)];
    for (let from = 0, to = first; from < part.length; from += lanes, to += columns)
      for (let lane = 0; lane < count; lane++) total[to + lane] = part[from + lane];
  }
  return total;
}
