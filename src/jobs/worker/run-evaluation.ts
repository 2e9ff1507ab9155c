import { scoresOf } from '../../evaluation/metrics.js';
import type { Store } from '../../store/index.js';
import { evaluationInput } from '../stored-data.js';
import type { EvaluationJob, EvaluationJobResult } from '../types.js';
import type { Run } from './run-training.js';

export async function runEvaluation(store: Store, { id, request }: EvaluationJob, run: Run): Promise<void> {
  const { model, version } = request;
  const input = await evaluationInput(store, await store.versions.get(model, version), request);
  const evaluated = await run('evaluateVersion', { ...input, job: id });
  await store.jobs.succeedWithEvaluation(
    id,
    { ...evaluated, model, version },
    ({ id: evaluation, metrics, warnings }): EvaluationJobResult => ({
      model,
      version,
      evaluation,
      metrics: { test: scoresOf(metrics) },
      warnings,
    }),
  );
}
