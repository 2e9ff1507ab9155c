import { range } from '../../../core/data/arrays.js';
import { defineTransformer } from '../../../core/define.js';
import type { Fusion, Upstream } from '../../../core/definition.js';
import type { Step } from '../../../core/step.js';
import { type Convolution, convolutionParams, convolutionShape, withFilters } from '../convolution.js';
import { type PoolParams, pooledShape, poolParams } from '../pools.js';
import { alpha, SymmetricRectifier } from '../symmetric-rectifier.js';
import { featureShape, poolingKernel } from './pooling-kernel.js';
import type { PooledConvolution } from './pooling-plan.js';
import { TiledConvolver } from './tiled-convolver.js';

/** The product that adds cells into pools grows as the square of their number. */
const MOST_POOLS = 256;

export const ConvolveRectifyPool = defineTransformer({
  ...withFilters,
  kind: 'ConvolveRectifyPool',
  summary:
    'Convolver, SymmetricRectifier and a Pooler that sums or averages, on the device in cache-sized tiles.',
  params: { ...convolutionParams, alpha, ...poolParams, mode: poolParams.mode.unwrap().exclude(['max']) },
  shape: featureShape,
  kernel: async (node, device) => poolingKernel(node, await device()),
  split: splitFilters,
});

/** The fused node for a Pooler and the nodes before it, if they suit. */
export function fuseConvolution(
  pool: PoolParams,
  [rectifier, convolver]: readonly Upstream[],
): Fusion | undefined {
  if (
    rectifier?.kind !== SymmetricRectifier.definition.kind ||
    convolver?.kind !== TiledConvolver.definition.kind
  )
    return undefined;
  const convolution = convolver as Upstream & Convolution;
  const { height, width } = pooledShape(convolutionShape(convolution), pool);
  if (pool.mode === 'max' || height * width > MOST_POOLS) return undefined;
  const params = { ...convolution.params, ...rectifier.params, ...pool, mode: pool.mode };
  return { absorbs: 2, into: ConvolveRectifyPool(params, convolution.weights) };
}

/** Blocks of nearly equal size, each with all the features of some filters. */
function splitFilters(
  node: PooledConvolution,
  maxWidth: number,
): { into: { step: Step }; columns: Int32Array }[] {
  const { filters, mean } = node.weights;
  const { height, width, channels } = featureShape(node);
  const [total, perFilter] = [channels / 2, 2 * height * width];
  const length = filters.length / total;
  const blocks = Math.ceil(total / Math.max(1, Math.floor(maxWidth / perFilter)));
  return Array.from({ length: blocks }, (_, block) => {
    const [first, end] = [block, block + 1].map((edge) => Math.floor((edge * total) / blocks));
    const count = end - first;
    return {
      into: ConvolveRectifyPool(node.params as Parameters<typeof ConvolveRectifyPool>[0], {
        filters: filters.slice(first * length, end * length),
        mean,
      }),
      columns: range(count * perFilter).map(
        (column) => Math.floor(column / count) * total + first + (column % count),
      ),
    };
  });
}
