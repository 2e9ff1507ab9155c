import { defineTransformer, type ParamsOf } from '../../core/define.js';
import type { NodeInfo } from '../../core/definition.js';
import { Random } from '../../core/random.js';
import {
  type Convolution,
  convolutionCost,
  convolutionParams,
  convolve,
  filterCount,
  patchLength,
  responseShape,
} from './convolution.js';
import { Convolver } from './convolver.js';
import { seed } from './sample-rows.js';

const params = { filters: filterCount, ...convolutionParams, seed };

export const RandomFilters = defineTransformer({
  kind: 'RandomFilters',
  summary: 'A Convolver with Gaussian filters, drawn once from the seed. It gives a channel for each filter.',
  input: 'image',
  output: 'image',
  params,
  shape: ({ input, params }) => responseShape(input, params.patchSize, params.filters),
  cost: ({ input, params }) => convolutionCost(input, params.patchSize, params.filters),
  batch(node) {
    const convolution = drawFilters(node);
    return (batch) => convolve(batch, convolution);
  },
  fuse(node) {
    const { params, weights } = drawFilters(node);
    return { absorbs: 0, into: Convolver(params, weights) };
  },
});

function drawFilters(node: NodeInfo<ParamsOf<typeof params>, unknown, 'image'>): Convolution {
  const { filters: count, seed, ...params } = node.params;
  const random = new Random(seed);
  const filters = new Float32Array(count * patchLength(node.input, params.patchSize)).map(() =>
    random.gaussian(),
  );
  return { input: node.input, params, weights: { filters, mean: new Float32Array() } };
}
