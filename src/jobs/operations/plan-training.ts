import type { Explanation } from '../../core/plan/render-plan.js';
import { checkTraining, type DataFacts } from '../../recipes/check-training.js';
import type { TrainRequest } from '../../recipes/train-request.js';
import type { OperationContext } from './operation.js';

/** A large grid over a large graph takes seconds to plan. */
export async function planTraining(
  { request, facts }: { request: TrainRequest; facts: DataFacts },
  { catalog, settings: { limits, threads, memoryBytes } }: OperationContext,
): Promise<{ candidates: number; plan?: Explanation }> {
  const { candidates, plan } = checkTraining(request, facts, { catalog, limits, threads, memoryBytes });
  return { candidates: candidates.length, plan };
}
