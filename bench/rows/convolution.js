import { measureConvolution } from '../convolution.js';
import { percent, rounded, verdict } from '../support/report.js';

export const convolutionRow = {
  name: 'convolution',
  async *measure() {
    const { convolutionGflops, productGflops, share } = await measureConvolution();
    yield [
      'Convolve, rectify, pool, 1,024 filters, one thread',
      `${rounded(convolutionGflops)} GFLOP/s`,
      `The device's matrix product: ${rounded(productGflops)} GFLOP/s`,
      percent(share),
      `85%, ${verdict(share >= 0.85)}`,
    ];
  },
};
