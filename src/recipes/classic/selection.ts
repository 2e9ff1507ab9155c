import { z } from 'zod';
import type { Vector } from '../../core/data/batch.js';
import type { ParamsOf } from '../../core/define.js';
import { Pipeline } from '../../core/pipeline.js';
import { DropConstantColumns, L1Selector, VarianceThreshold } from '../../nodes/vector/selection/index.js';

export const selectionParams = {
  select: z
    .enum(['all', 'non-constant', 'variance', 'l1'])
    .default('all')
    .describe('Which features the learner gets'),
  selectVariance: z
    .number()
    .positive()
    .default(0.5)
    .describe('For `variance`: the least that a kept column has'),
  selectLambda: z
    .number()
    .min(1e-9)
    .max(1e30)
    .default(1)
    .describe("For `l1`: the SVM's penalty. A larger one keeps fewer columns"),
};
type SelectionParams = ParamsOf<typeof selectionParams>;

/** Parts a recipe's parameters into the selection that they ask for, and those of its learner. */
export function splitSelection<P extends SelectionParams>({
  select,
  selectVariance,
  selectLambda,
  ...learner
}: P): {
  selection: Pipeline<Vector, Vector>;
  learner: Omit<P, keyof SelectionParams>;
} {
  const selections = {
    all: new Pipeline<Vector, Vector>([]),
    'non-constant': DropConstantColumns(),
    variance: VarianceThreshold({ threshold: selectVariance }),
    l1: L1Selector({ lambda: selectLambda }),
  };
  return { selection: selections[select], learner };
}
