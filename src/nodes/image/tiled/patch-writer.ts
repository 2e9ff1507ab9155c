import type { ImageBatch } from '../../../core/data/batch.js';
import type { Tensor } from '../../../devices/device.js';
import { type Convolution, patchLength } from '../convolution.js';
import { patchScale } from '../patch-normalizer.js';

/**
 * Cuts patches for `patchInput`, into memory that it reuses. An image is first copied into overlapping strips as wide
 * as a patch. There each patch is one run of memory, and so takes one copy.
 */
export class PatchWriter {
  private readonly length: number;
  /** The strips, and after them the patches: `copyWithin` is much quicker than `set` with a view. */
  private readonly memory: Float32Array;
  private readonly patches: Float32Array;
  private readonly scales: Float32Array;
  private readonly pixels: Float32Array;
  /** For each row of the strips: the sum of the values before it, and of their squares. */
  private readonly sums: Float64Array;
  private readonly squares: Float64Array;

  constructor(
    private readonly node: Convolution,
    rows: number,
  ) {
    const { height, width, channels } = node.input;
    const { patchSize } = node.params;
    const stripRows = (width - patchSize + 1) * height;
    const stripNumbers = stripRows * patchSize * channels;
    this.length = patchLength(node.input, patchSize);
    this.memory = new Float32Array(stripNumbers + rows * (this.length + 1));
    this.patches = this.memory.subarray(stripNumbers);
    this.scales = new Float32Array(rows);
    this.pixels = new Float32Array(height * width * channels);
    this.sums = new Float64Array(stripRows + 1);
    this.squares = new Float64Array(stripRows + 1);
  }

  load({ data }: ImageBatch, image: number): void {
    const { pixels, memory, sums, squares } = this;
    const { height, width, channels } = this.node.input;
    const { patchSize } = this.node.params;
    pixels.set(data.subarray(image * pixels.length, (image + 1) * pixels.length));
    // No response depends on the image's brightness, and taking it off saves float32 digits.
    const level = meanOf(pixels);
    for (let x = 0, row = 0, next = 0; x + patchSize <= width; x++) {
      for (let y = 0; y < height; y++, row++) {
        const start = (y * width + x) * channels;
        const end = start + patchSize * channels;
        let sum = 0;
        let square = 0;
        for (let entry = start; entry < end; entry++) {
          const value = pixels[entry] - level;
          memory[next++] = value;
          sum += value;
          square += value * value;
        }
        sums[row + 1] = sums[row] + sum;
        squares[row + 1] = squares[row] + square;
      }
    }
  }

  /** Writes the loaded image's patches at `corners`, as `cornerAt` numbers them, to the rows from `firstRow`. */
  write(corners: Int32Array, firstRow: number): void {
    const { memory, scales, sums, squares, length } = this;
    const { patchSize, varianceOffset } = this.node.params;
    const run = patchSize * this.node.input.channels;
    let next = memory.length - this.patches.length + firstRow * (length + 1);
    for (let patch = 0; patch < corners.length; patch++, next += length + 1) {
      const corner = corners[patch];
      const sum = sums[corner + patchSize] - sums[corner];
      const square = squares[corner + patchSize] - squares[corner];
      const scale = patchScale(square - (sum * sum) / length, length, varianceOffset);
      memory.copyWithin(next, corner * run, corner * run + length);
      // Becomes the 1 that meets the filters' last row.
      memory[next + length] = 1 / scale;
      scales[firstRow + patch] = scale;
    }
  }

  /** The rows from `firstRow`, arranged as `dims`. */
  tensors(firstRow: number, dims: readonly number[]): Tensor[] {
    const end = firstRow + dims.reduce((rows, size) => rows * size);
    const columns = this.length + 1;
    return [
      { dims: [...dims, columns], data: this.patches.subarray(firstRow * columns, end * columns) },
      { dims: [...dims, 1], data: this.scales.subarray(firstRow, end) },
    ];
  }
}

/** The number of the patch whose top left pixel is (y, x). */
export function cornerAt(y: number, x: number, imageHeight: number): number {
  return x * imageHeight + y;
}

function meanOf(values: Float32Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum / values.length;
}
