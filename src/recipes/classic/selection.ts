import { z } from 'zod';
import type { Vector } from '../../core/data/batch.js';
import type { ParamsOf } from '../../core/define.js';
import { Pipeline } from '../../core/pipeline.js';
import { DropConstantColumns, VarianceThreshold } from '../../nodes/vector/selection/index.js';

export const selectionParams = {
  select: z
    .enum(['all', 'non-constant', 'variance'])
    .default('all')
    .describe('Which features the learner gets'),
  minVariance: z
    .number()
    .positive()
    .default(0.5)
    .describe('For `variance`: the least that a kept column has'),
};
export type SelectionParams = ParamsOf<typeof selectionParams>;

export function selection({ select, minVariance }: SelectionParams): Pipeline<Vector, Vector> {
  if (select === 'all') return new Pipeline([]);
  return select === 'variance' ? VarianceThreshold({ threshold: minVariance }) : DropConstantColumns();
}
