import type { ImageBatch } from '../../../core/data/batch.js';
import type { Tensor } from '../../../devices/device.js';
import { growTo, type KernelMemory, openKernel } from '../../../wasm/open-kernel.js';
import { type Convolution, patchLength } from '../convolution.js';

/** The exports of wasm/assembly/patches. */
interface PatchKernel extends KernelMemory {
  open(...layout: number[]): void;
  loadImage(): void;
  writePatches(corners: number, scales: number, count: number, to: number): void;
}

/** The kernel reads and writes five vectors at a time, also past an array's end. */
const SPARE_BYTES = 80;

/** Cuts the patches that `patchInput` takes, in WebAssembly, into memory that it reuses. */
export class PatchWriter {
  private readonly kernel = openKernel<PatchKernel>('patches', { isLaidOut: true });
  private readonly columns: number;
  private readonly pixels: Float32Array;
  /** As many scales follow them. */
  private readonly corners: Int32Array;
  private readonly patches: Float32Array;

  constructor({ input, params: { patchSize, varianceOffset } }: Convolution, rows: number) {
    const { height, width, channels } = input;
    this.columns = patchLength(input, patchSize) + 1;
    const pixelsAt = SPARE_BYTES + 16 * (height + 1) * (width + 1);
    const cornersAt = pixelsAt + 4 * height * width * channels + SPARE_BYTES;
    const patchesAt = 64 * Math.ceil((cornersAt + 8 * rows) / 64);
    const buffer = growTo(this.kernel, patchesAt + 4 * rows * this.columns + SPARE_BYTES);
    this.pixels = new Float32Array(buffer, pixelsAt, height * width * channels);
    this.corners = new Int32Array(buffer, cornersAt, rows);
    this.patches = new Float32Array(buffer, patchesAt, rows * this.columns);
    this.kernel.open(height, width, channels, patchSize, varianceOffset, pixelsAt, SPARE_BYTES);
  }

  load({ data }: ImageBatch, image: number): void {
    const { pixels } = this;
    pixels.set(data.subarray(image * pixels.length, (image + 1) * pixels.length));
    this.kernel.loadImage();
  }

  /** Writes the loaded image's patches at `corners`, as `cornerAt` numbers them, to the rows from `firstRow`. */
  write(corners: Int32Array, firstRow: number): void {
    const { byteOffset, byteLength } = this.corners;
    const to = this.patches.byteOffset + 4 * firstRow * this.columns;
    this.corners.set(corners);
    this.kernel.writePatches(byteOffset, byteOffset + byteLength, corners.length, to);
  }

  /** The rows from `firstRow`, arranged as `dims`. */
  tensor(firstRow: number, dims: readonly number[]): Tensor {
    const { patches, columns } = this;
    const end = firstRow + dims.reduce((rows, size) => rows * size);
    return { dims: [...dims, columns], data: patches.subarray(firstRow * columns, end * columns) };
  }
}

/** The number of the patch whose top left pixel is (y, x). */
export function cornerAt(y: number, x: number, imageWidth: number): number {
  return y * imageWidth + x;
}
