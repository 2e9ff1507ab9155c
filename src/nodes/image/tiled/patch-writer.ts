import type { ImageBatch } from '../../../core/data/batch.js';
import type { ImageShape } from '../../../core/data/shape.js';
import type { ProgramBuilder, Value } from '../../../devices/program.js';
import { type Convolution, patchLength } from '../convolution.js';
import { patchScale } from '../patch-normalizer.js';

/** Writes an image's normalised patches as the rows of a matrix. Each ends in a 1, for the filters' offsets. */
export class PatchWriter {
  readonly rowLength: number;
  private readonly shape: ImageShape;
  private readonly size: number;
  private readonly varianceOffset: number;
  private readonly pixels: Float64Array;
  /** At (y, x): the sum of the values above and left of that pixel, and the sum of their squares. */
  private readonly sums: Float64Array;
  private readonly squares: Float64Array;

  constructor({ input, params }: Convolution) {
    this.shape = input;
    this.size = params.patchSize;
    this.varianceOffset = params.varianceOffset;
    this.rowLength = patchLength(input, params.patchSize) + 1;
    this.pixels = new Float64Array(input.height * input.width * input.channels);
    this.sums = new Float64Array((input.height + 1) * (input.width + 1));
    this.squares = new Float64Array(this.sums.length);
  }

  load({ data }: ImageBatch, image: number): void {
    const { pixels, sums, squares } = this;
    const { height, width, channels } = this.shape;
    pixels.set(data.subarray(image * pixels.length, (image + 1) * pixels.length));
    for (let y = 0, entry = 0; y < height; y++) {
      let sum = 0;
      let square = 0;
      for (let above = y * (width + 1) + 1; above < (y + 1) * (width + 1); above++) {
        for (let channel = 0; channel < channels; channel++, entry++) {
          sum += pixels[entry];
          square += pixels[entry] * pixels[entry];
        }
        sums[above + width + 1] = sums[above] + sum;
        squares[above + width + 1] = squares[above] + square;
      }
    }
  }

  /** `corners` are the patches' top left pixels in the loaded image, each as y * width + x. */
  write(corners: Int32Array, target: Float32Array, firstRow: number): void {
    const { pixels, sums, squares, size, rowLength, varianceOffset } = this;
    const { width, channels } = this.shape;
    const length = rowLength - 1;
    const run = size * channels;
    const down = size * (width + 1);
    let next = firstRow * rowLength;
    for (let patch = 0; patch < corners.length; patch++) {
      const corner = corners[patch];
      const at = corner + ((corner / width) | 0);
      const sum = sums[at + down + size] - sums[at + down] - sums[at + size] + sums[at];
      const square = squares[at + down + size] - squares[at + down] - squares[at + size] + squares[at];
      const mean = sum / length;
      const scale = patchScale(square - sum * mean, length, varianceOffset);
      for (let row = 0; row < size; row++) {
        let entry = (corner + row * width) * channels;
        const end = entry + run;
        for (; entry + 2 < end; entry += 3, next += 3) {
          const a = (pixels[entry] - mean) * scale;
          const b = (pixels[entry + 1] - mean) * scale;
          const c = (pixels[entry + 2] - mean) * scale;
          target[next] = a;
          target[next + 1] = b;
          target[next + 2] = c;
        }
        for (; entry < end; entry++) target[next++] = (pixels[entry] - mean) * scale;
      }
      target[next++] = 1;
    }
  }
}

/** Some filters as the columns of a constant. Its last row takes off their response to the whitener's mean. */
export function filterMatrix(
  program: ProgramBuilder,
  { input, params, weights: { filters, mean } }: Convolution,
  first: number,
  count: number,
): Value {
  const length = patchLength(input, params.patchSize);
  const matrix = new Float32Array((length + 1) * count);
  for (let column = 0; column < count; column++) {
    let offset = 0;
    for (let row = 0; row < length; row++) {
      const weight = filters[(first + column) * length + row];
      matrix[row * count + column] = weight;
      if (mean.length > 0) offset -= weight * mean[row];
    }
    matrix[length * count + column] = offset;
  }
  return program.constant(matrix, [length + 1, count]);
}
