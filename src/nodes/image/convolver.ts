import { defineTransformer } from '../../core/define.js';
import { convolve, withFilters } from './convolution.js';
import { TiledConvolver } from './tiled/tiled-convolver.js';

export const Convolver = defineTransformer({
  ...withFilters,
  kind: 'Convolver',
  summary:
    'Normalises every patch as PatchNormalizer does, subtracts `mean`, and takes its dot product with each filter.',
  batch: (node) => (batch) => convolve(batch, node),
  fuse: ({ params, weights }) => ({ absorbs: 0, into: TiledConvolver(params, weights) }),
});
