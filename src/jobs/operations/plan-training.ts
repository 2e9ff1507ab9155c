import type { Explanation } from '../../core/plan/render-plan.js';
import { checkTraining, type DataFacts } from '../../recipes/check-training.js';
import type { TrainRequest } from '../../recipes/train-request.js';
import { queueForTraining } from '../job-size.js';
import type { JobQueue } from '../queues.js';
import type { OperationContext } from './operation.js';

/** A large grid over a large graph takes seconds to plan. */
export async function planTraining(
  { request, facts, testRows }: { request: TrainRequest; facts: DataFacts; testRows?: number },
  { catalog, settings: { limits, threads, memoryBytes } }: Pick<OperationContext, 'catalog' | 'settings'>,
): Promise<{ candidates: number; plan?: Explanation; queue: JobQueue }> {
  const checked = checkTraining(request, facts, { catalog, limits, threads, memoryBytes });
  return {
    candidates: checked.candidates.length,
    plan: checked.plan,
    queue: queueForTraining(checked, testRows),
  };
}
