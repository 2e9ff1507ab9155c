import type { DenseBatch } from '../../../core/data/batch.js';
import type { ByteProduct } from '../../../devices/device.js';
import { closeKernel, type KernelMemory, openKernel } from '../../../wasm/open-kernel.js';
import type { Gram } from './gram.js';
import { emptyTriangle, STRIP_WIDTH, type Strip } from './triangle.js';

/** The exports of wasm/assembly/bytes. Names that end in `At` give addresses. */
interface ByteKernel extends KernelMemory {
  open(mostRows: number, strips: number, stripWidth: number): void;
  meetRow(row: number): void;
  round(rows: number): number;
  valuesAt(): number;
  lowsAt(): number;
  stepsAt(): number;
  sumsAt(): number;
  byColumnAt(): number;
  byStripAt(): number;
}

/** What turns the products of one chunk's bytes into those of its values, by column. */
interface Chunk {
  readonly rows: number;
  readonly steps: Float32Array;
  readonly sums: Int32Array;
  /** From the mean of the earlier rows to that of the chunk, and the weight of its outer product. */
  readonly gaps: Float64Array;
  readonly gapWeight: number;
}

/** A multiple of 64, but not of a power of two at which columns would compete for cache lines. */
const CHUNK_ROWS = 6208;
/** The kernel's arrays stay below 1 GiB. */
export const MOST_BYTE_COLUMNS = 32_768;

export function byteGramBytes(width: number, targets: number): number {
  return 6 * CHUNK_ROWS * (width + targets + STRIP_WIDTH);
}

/** The exact Gram matrix of rows that are rounded to 256 levels in each column, a chunk at a time. */
export class ByteGramAccumulator {
  private readonly gram: Required<Gram>;
  private readonly kernel: ByteKernel;
  private readonly values: Float32Array;
  private readonly stride: number;
  private waiting = 0;

  constructor(
    width: number,
    targets: number,
    private readonly product: ByteProduct,
  ) {
    const strips = Math.ceil((width + targets) / STRIP_WIDTH);
    this.gram = {
      rows: 0,
      mean: new Float64Array(width + targets),
      products: emptyTriangle(width, targets),
      noise: new Float64Array(width),
    };
    this.stride = strips * STRIP_WIDTH;
    this.kernel = openKernel<ByteKernel>('bytes');
    this.kernel.open(CHUNK_ROWS, strips, STRIP_WIDTH);
    this.values = new Float32Array(
      this.kernel.memory.buffer,
      this.kernel.valuesAt(),
      CHUNK_ROWS * this.stride,
    );
  }

  async add(features: DenseBatch, targets: DenseBatch): Promise<void> {
    for (let row = 0; row < features.count; row++) {
      const start = this.waiting * this.stride;
      this.values.set(rowOf(features, row), start);
      this.values.set(rowOf(targets, row), start + features.width);
      this.kernel.meetRow(this.waiting++);
      if (this.waiting === CHUNK_ROWS) await this.flush();
    }
  }

  async finish(): Promise<Gram> {
    if (this.waiting > 0) await this.flush();
    closeKernel('bytes', this.kernel);
    return this.gram;
  }

  private async flush(): Promise<void> {
    const { kernel, gram, waiting: rows } = this;
    const { buffer } = kernel.memory;
    const count = gram.mean.length;
    const depth = kernel.round(rows);
    const lows = new Float32Array(buffer, kernel.lowsAt(), count);
    const steps = new Float32Array(buffer, kernel.stepsAt(), count);
    const sums = new Int32Array(buffer, kernel.sumsAt(), count);
    const gaps = gram.mean.map((mean, column) => lows[column] + (steps[column] * sums[column]) / rows - mean);
    const share = rows / (gram.rows + rows);
    for (const strip of gram.products.strips) {
      const { start } = strip;
      const products = await this.product.run(
        new Uint8Array(buffer, kernel.byColumnAt() + start * depth, (count - start) * depth),
        new Int8Array(buffer, kernel.byStripAt() + start * depth, STRIP_WIDTH * depth),
        depth,
      );
      addProducts(strip, products, { rows, steps, sums, gaps, gapWeight: gram.rows * share });
    }
    for (let column = 0; column < count; column++) gram.mean[column] += gaps[column] * share;
    for (let column = 0; column < gram.noise.length; column++)
      gram.noise[column] += (rows * steps[column] ** 2) / 12;
    gram.rows += rows;
    this.waiting = 0;
  }
}

function rowOf({ width, data }: DenseBatch, row: number): Float32Array {
  return data.subarray(row * width, (row + 1) * width);
}

/** `products` are of one column's bytes with another's less 128. Centring the second takes that off. */
function addProducts({ start, rows, columns, data }: Strip, products: Int32Array, chunk: Chunk): void {
  const steps = Float64Array.from(chunk.steps.subarray(start, start + columns));
  const means = Float64Array.from(
    chunk.sums.subarray(start, start + columns),
    (sum) => sum / chunk.rows - 128,
  );
  const gaps = chunk.gaps.slice(start, start + columns);
  for (let row = 0; row < rows; row++) {
    const step = chunk.steps[start + row];
    const sum = chunk.sums[start + row];
    const gap = chunk.gapWeight * chunk.gaps[start + row];
    for (
      let column = 0, from = row * STRIP_WIDTH, to = row * columns;
      column < columns;
      column++, from++, to++
    )
      data[to] += step * steps[column] * (products[from] - sum * means[column]) + gap * gaps[column];
  }
}
