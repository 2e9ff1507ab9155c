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
}

/** Rows in one float32 product. Columns a power of two apart would compete for the same cache lines. */
const CHUNK_ROWS = 3088;
const TILE_COLUMNS = 128;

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

  private store({ width, data }: DenseBatch, start: number, end: number, firstColumn: number): void {
    const { chunk } = this;
    const shift = this.shift.subarray(firstColumn);
    const sums = this.sums.subarray(firstColumn);
    const origin = firstColumn * CHUNK_ROWS + this.waiting - start;
    for (let left = 0; left < width; left += TILE_COLUMNS) {
      const right = Math.min(width, left + TILE_COLUMNS);
      for (let row = start; row < end; row++) {
        const source = row * width;
        for (
          let column = left, place = origin + row + left * CHUNK_ROWS;
          column < right;
          column++, place += CHUNK_ROWS
        ) {
          const value = data[source + column] - shift[column];
          chunk[place] = value;
          sums[column] += value;
        }
      }
    }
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
  return left;
}

function columnMeans({ count, width, data }: DenseBatch): Float64Array {
  const sums = new Float64Array(width);
  for (let row = 0, entry = 0; row < count; row++) {
    for (let column = 0; column < width; column++) sums[column] += data[entry++];
  }
  return sums.map((sum) => sum / count);
}
