import { selectColumnsDefinition } from '../../core/core-nodes.js';
import type { Vector } from '../../core/data/batch.js';
import { factoryOf, type NodeFactory, type None } from '../../core/define.js';
import { Transformer } from '../../core/pipeline.js';

export const SelectColumns: NodeFactory<Transformer<Vector, Vector>, None, { columns: 'int32' }> = factoryOf(
  selectColumnsDefinition,
  (step) => new Transformer(step),
);
