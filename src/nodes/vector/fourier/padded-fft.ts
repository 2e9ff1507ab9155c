import FFT from 'fft.js';
import { type DenseBatch, denseBatch } from '../../../core/data/batch.js';
import { defineTransformer } from '../../../core/define.js';

export const PaddedFFT = defineTransformer({
  kind: 'PaddedFFT',
  summary:
    'Pads with zeros to a power of two, and keeps the real parts of the first half of the Fourier transform.',
  input: 'vector',
  output: 'vector',
  shape: ({ input }) => ({ kind: 'vector', width: paddedSize(input.width) / 2 }),
  cost: ({ input }) => fftCost(input.width),
  batch({ input }) {
    const fft = new FFT(paddedSize(input.width));
    return (batch) => transformRows(batch, fft);
  },
});

export function paddedSize(width: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(2, width)));
}

export function fftCost(width: number): number {
  return paddedSize(width) * Math.log2(paddedSize(width));
}

function transformRows({ count, width, data }: DenseBatch, fft: FFT): DenseBatch {
  const result = denseBatch(count, fft.size / 2);
  const padded = new Float64Array(fft.size);
  const spectrum = new Float64Array(2 * fft.size);
  for (let row = 0, entry = 0; row < count; row++) {
    padded.set(data.subarray(row * width, (row + 1) * width));
    fft.realTransform(spectrum, padded);
    for (let frequency = 0; frequency < result.width; frequency++)
      result.data[entry++] = spectrum[2 * frequency];
  }
  return result;
}
