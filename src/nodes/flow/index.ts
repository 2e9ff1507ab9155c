import { cacheDefinition, identityDefinition, pickBranchDefinition } from '../../core/core-nodes.js';
import { factoryOf } from '../../core/define.js';
import type { TransformerDefinition } from '../../core/definition.js';
import { Transformer } from '../../core/pipeline.js';

// These nodes take any type, which `defineTransformer` cannot express.
function generic<Factory>(definition: TransformerDefinition): Factory {
  return factoryOf(definition, (step) => new Transformer(step)) as Factory;
}

export const Identity = generic<<T>() => Transformer<T, T>>(identityDefinition);
export const Cache = generic<<T>(params?: { spill?: boolean }) => Transformer<T, T>>(cacheDefinition);
export const PickBranch =
  generic<<T>(params?: { index?: number }) => Transformer<readonly T[], T>>(pickBranchDefinition);
