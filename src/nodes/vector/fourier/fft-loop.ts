import FFT from 'fft.js';
import { type DenseBatch, denseBatch } from '../../../core/data/batch.js';
import type { Shape } from '../../../core/data/shape.js';
import type { NodeInfo } from '../../../core/definition.js';

type Info = NodeInfo<unknown, unknown, 'vector'>;

export function paddedSize(width: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(2, width)));
}

/** What PaddedFFT and its fast form share. */
export const fftLoop = {
  input: 'vector',
  output: 'vector',
  shape: ({ input }: Info): Shape => ({ kind: 'vector', width: paddedSize(input.width) / 2 }),
  cost: ({ input }: Info): number => paddedSize(input.width) * Math.log2(paddedSize(input.width)),
  batch({ input }: Info): (batch: DenseBatch) => DenseBatch {
    const fft = new FFT(paddedSize(input.width));
    const padded = new Float64Array(fft.size);
    const spectrum = new Float64Array(2 * fft.size);
    return ({ count, width, data }: DenseBatch): DenseBatch => {
      const result = denseBatch(count, fft.size / 2);
      for (let row = 0, entry = 0; row < count; row++) {
        padded.set(data.subarray(row * width, (row + 1) * width));
        fft.realTransform(spectrum, padded);
        for (let frequency = 0; frequency < result.width; frequency++)
          result.data[entry++] = spectrum[2 * frequency];
      }
      return result;
    };
  },
} as const;
