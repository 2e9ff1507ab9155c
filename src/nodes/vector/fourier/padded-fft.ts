import { defineTransformer } from '../../../core/define.js';
import type { Fusion } from '../../../core/definition.js';
import { fftLoop } from './fft-loop.js';
import { MatrixFFT, suitsMatrixFFT } from './matrix-fft.js';

export const PaddedFFT = defineTransformer({
  ...fftLoop,
  kind: 'PaddedFFT',
  summary:
    'Pads with zeros to a power of two, and keeps the real parts of the first half of the Fourier transform.',
  fuse: ({ input }): Fusion | undefined =>
    suitsMatrixFFT(input.width) ? { absorbs: 0, into: MatrixFFT() } : undefined,
});
