import compile from 'watr/compile';
import type { SharedRows } from './shared-rows.js';

export const LANES = 4;
const PAGE_BYTES = 2 ** 16;
/** A larger memory is let go after use. */
const MOST_KEPT_BYTES = 2 ** 25;

/** For each entry of the row: sets $weights to the address of its column's weights, and $value to it in every lane. */
const eachEntry = (body: string): string => `
  (block $done (loop $next
    (br_if $done (i32.ge_u (local.get $indices) (local.get $end)))
    (local.set $weights (i32.shl (i32.load (local.get $indices)) (i32.const 4)))
    (local.set $value (v128.load32_splat (local.get $values)))
    ${body}
    (local.set $indices (i32.add (local.get $indices) (i32.const 4)))
    (local.set $values (i32.add (local.get $values) (i32.const 4)))
    (br $next)))`;

const SIGNATURE = `(param $indices i32) (param $end i32) (param $values i32)
  (local $weights i32) (local $value v128) (local $lanes v128)`;

// The memory holds the lanes (16 bytes), the weights, and then the rows' indices and values.
const SOURCE = `(module
  (memory (export "memory") 1)
  (func (export "score") ${SIGNATURE}
    ${eachEntry(`(local.set $lanes (f32x4.add (local.get $lanes)
      (f32x4.mul (local.get $value) (v128.load offset=16 (local.get $weights)))))`)}
    (v128.store (i32.const 0) (local.get $lanes)))
  (func (export "add") ${SIGNATURE}
    (local.set $lanes (v128.load (i32.const 0)))
    ${eachEntry(`(v128.store offset=16 (local.get $weights) (f32x4.add (v128.load offset=16 (local.get $weights))
      (f32x4.mul (local.get $value) (local.get $lanes))))`)}))`;

interface Kernels {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): void };
  score(indices: number, end: number, values: number): void;
  add(indices: number, end: number, values: number): void;
}

// Node's type definitions leave it out.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernels };
};

/** Kept for the next use, as fresh memory is slow to touch. `key` names the rows in it. */
let idle: { readonly kernels: Kernels; readonly key: string } | undefined;

/** Four columns of weights, at first 0, and their products with one sparse row at a time, in WebAssembly SIMD. */
export class FourColumns {
  /** What `score` gives, and what `add` takes: a number for each column. */
  readonly lanes: Float32Array;
  /** Four for each feature. */
  readonly weights: Float32Array;
  private readonly offsets: Int32Array;
  private readonly indicesAt: number;
  private readonly valuesAt: number;

  private constructor(
    private readonly kernels: Kernels,
    { width, offsets, indices, values }: SharedRows['rows'],
    holdsRows: boolean,
  ) {
    const { memory } = kernels;
    this.offsets = offsets;
    this.indicesAt = 16 + 16 * width;
    this.valuesAt = this.indicesAt + indices.byteLength;
    const missing = this.valuesAt + values.byteLength - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    this.lanes = new Float32Array(memory.buffer, 0, LANES);
    this.weights = new Float32Array(memory.buffer, 16, LANES * width).fill(0);
    if (holdsRows) return;
    new Int32Array(memory.buffer, this.indicesAt).set(indices);
    new Float32Array(memory.buffer, this.valuesAt).set(values);
  }

  /** The columns are valid until `work` returns. */
  static use<T>({ rows, key }: SharedRows, work: (columns: FourColumns) => T): T {
    const last = idle;
    idle = undefined;
    const kernels =
      last?.kernels ?? new WebAssembly.Instance(new WebAssembly.Module(compile(SOURCE))).exports;
    const result = work(new FourColumns(kernels, rows, last?.key === key));
    if (kernels.memory.buffer.byteLength <= MOST_KEPT_BYTES) idle = { kernels, key };
    return result;
  }

  /** lanes = row * weights */
  score(row: number): void {
    const { offsets, indicesAt, valuesAt } = this;
    this.kernels.score(
      indicesAt + 4 * offsets[row],
      indicesAt + 4 * offsets[row + 1],
      valuesAt + 4 * offsets[row],
    );
  }

  /** weights += row' * lanes */
  add(row: number): void {
    const { offsets, indicesAt, valuesAt } = this;
    this.kernels.add(
      indicesAt + 4 * offsets[row],
      indicesAt + 4 * offsets[row + 1],
      valuesAt + 4 * offsets[row],
    );
  }
}

/** The first column of each block of four. */
export function blocksOf(columns: number): number[] {
  return Array.from({ length: Math.ceil(columns / LANES) }, (_, block) => block * LANES);
}

/** Fills `total` with the blocks side by side, without the lanes past its last column. */
export function joinBlocks<T extends Float32Array | Float64Array>(
  blocks: readonly Float32Array[],
  columns: number,
  total: T,
): T {
  for (let row = 0, at = 0; at < total.length; row++) {
    for (let column = 0; column < columns; column++)
      total[at++] = blocks[column >> 2][LANES * row + (column & 3)];
  }
  return total;
}
