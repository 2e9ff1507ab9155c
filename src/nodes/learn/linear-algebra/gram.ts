import { addInto } from '../../../core/data/arrays.js';
import type { DenseBatch } from '../../../core/data/batch.js';
import type { Multiplier } from './multiplier.js';
import {
  addDotProducts,
  addOuterProduct,
  addTriangle,
  emptyTriangle,
  type Triangle,
  triangleBytes,
} from './triangle.js';

/** For centred features A and targets B: A'A, with B'A below it. */
export interface Gram {
  rows: number;
  /** Of the features, then of the targets. */
  readonly mean: Float64Array;
  readonly products: Triangle;
  /** When the features were rounded: about what that has added to each one's sum of squares. */
  noise?: Float64Array;
}

/** Rows in one float32 product. Columns a power of two apart would compete for the same cache lines. */
const CHUNK_ROWS = 6160;
const TILE_COLUMNS = 512;

/** The memory of an accumulator. */
export function gramBytes(width: number, targets: number): number {
  return triangleBytes(width, targets) + 4 * CHUNK_ROWS * (width + targets);
}

/** Multiplies in float32 and sums in float64. Rows are first shifted close to their mean, which saves the digits. */
export class GramAccumulator {
  private readonly products: Triangle;
  private readonly shift: Float32Array;
  private readonly sums: Float64Array;
  /** The waiting rows by column, so that any run of columns is a matrix without a copy. */
  private readonly chunk: Float32Array;
  private waiting = 0;
  private rows = 0;

  constructor(
    width: number,
    targets: number,
    private readonly multiplier: Multiplier,
  ) {
    this.products = emptyTriangle(width, targets);
    this.shift = new Float32Array(width + targets);
    this.sums = new Float64Array(width + targets);
    this.chunk = new Float32Array(CHUNK_ROWS * (width + targets));
  }

  async add(features: DenseBatch, targets: DenseBatch): Promise<void> {
    if (this.rows === 0) {
      this.shift.set(columnMeans(features));
      this.shift.set(columnMeans(targets), features.width);
    }
    for (let start = 0; start < features.count; ) {
      const end = Math.min(features.count, start + CHUNK_ROWS - this.waiting);
      this.store(features, start, end, 0);
      this.store(targets, start, end, features.width);
      this.waiting += end - start;
      start = end;
      if (this.waiting === CHUNK_ROWS) await this.flush();
    }
    this.rows += features.count;
  }

  async finish(): Promise<Gram> {
    if (this.waiting > 0) await this.flush();
    const { rows, products, shift } = this;
    const drift = this.sums.map((sum) => sum / rows);
    addOuterProduct(products, drift, -rows);
    return { rows, products, mean: drift.map((value, column) => value + shift[column]) };
  }

  private store(batch: DenseBatch, start: number, end: number, firstColumn: number): void {
    const chunk = this.chunk.subarray(firstColumn * CHUNK_ROWS + this.waiting);
    const rows = batch.data.subarray(start * batch.width, end * batch.width);
    storeByColumn(
      rows,
      batch.width,
      this.shift.subarray(firstColumn),
      chunk,
      this.sums.subarray(firstColumn),
    );
  }

  private async flush(): Promise<void> {
    const { chunk, waiting } = this;
    const count = this.shift.length;
    // Closes the gaps that a last, short chunk leaves.
    for (let column = 1; column < count && waiting < CHUNK_ROWS; column++)
      chunk.copyWithin(column * waiting, column * CHUNK_ROWS, column * CHUNK_ROWS + waiting);
    await addDotProducts(this.products, { rows: count, columns: waiting, data: chunk }, this.multiplier);
    this.waiting = 0;
  }
}

/** Adds `right` into `left`. */
export function mergeGrams(left: Gram, right: Gram): Gram {
  const rows = left.rows + right.rows;
  const gap = right.mean.map((value, column) => value - left.mean[column]);
  addTriangle(left.products, right.products);
  addOuterProduct(left.products, gap, (left.rows * right.rows) / rows);
  for (let column = 0; column < gap.length; column++) left.mean[column] += (gap[column] * right.rows) / rows;
  left.rows = rows;
  left.noise = left.noise && right.noise ? addInto(left.noise, right.noise) : (left.noise ?? right.noise);
  return left;
}

/** Writes `rows` less `shift` to `chunk`, and adds them to `sums`. Four rows at a time take half as long as one. */
function storeByColumn(
  rows: Float32Array,
  width: number,
  shift: Float32Array,
  chunk: Float32Array,
  sums: Float64Array,
): void {
  const count = width > 0 ? (rows.length / width) | 0 : 0;
  const grouped = count & ~3;
  for (let left = 0; left < width; left += TILE_COLUMNS) {
    const right = Math.min(width, left + TILE_COLUMNS);
    for (let row = 0; row < grouped; row += 4) {
      for (let column = left; column < right; column++) {
        const from = row * width + column;
        const to = column * CHUNK_ROWS + row;
        const centre = shift[column];
        const a = rows[from] - centre;
        const b = rows[from + width] - centre;
        const c = rows[from + 2 * width] - centre;
        const d = rows[from + 3 * width] - centre;
        sums[column] += a + b + c + d;
        chunk[to] = a;
        chunk[to + 1] = b;
        chunk[to + 2] = c;
        chunk[to + 3] = d;
      }
    }
  }
  for (let row = grouped; row < count; row++) {
    for (let column = 0; column < width; column++) {
      const value = rows[row * width + column] - shift[column];
      chunk[column * CHUNK_ROWS + row] = value;
      sums[column] += value;
    }
  }
}

function columnMeans({ count, width, data }: DenseBatch): Float64Array {
  const sums = new Float64Array(width);
  for (let row = 0, entry = 0; row < count; row++) {
    for (let column = 0; column < width; column++) sums[column] += data[entry++];
  }
  return sums.map((sum) => sum / count);
}
