import { LintelError } from '../../core/errors.js';
import type { NewVersion, Store } from '../../store/index.js';
import { inProduction } from '../in-production.js';
import type { StoredData } from '../operations/operation.js';
import type { Trained } from '../operations/train.js';
import type { ComputeProcess } from '../processes/compute-process.js';
import { trainingData } from '../stored-data.js';
import type { Comparison, TrainingJob, TrainingJobResult } from '../types.js';

/** Runs an operation in the job's process. */
export type Run = ComputeProcess['run'];

interface Verdict {
  readonly promote?: NewVersion['promote'];
  readonly comparison?: Comparison;
  readonly warning?: string;
}

export async function runTraining(store: Store, job: TrainingJob, run: Run): Promise<void> {
  const { id, model, request } = job;
  const { train, test } = await trainingData(store, request);
  const trained = await run('train', { job: id, resumes: job.attempts > 1, request, train, test });
  const { promote, comparison, warning }: Verdict =
    request.promote === 'if-better'
      ? await compareWithProduction(store, job, trained, test, run)
      : { promote: request.promote };
  const { pipeline: _, warnings, ...record } = trained.training;
  await store.jobs.succeedWithVersion(
    id,
    { ...trained, model, promote },
    ({ version, aliases }, evaluation): TrainingJobResult => ({
      model,
      version,
      promoted: aliases.length > 0,
      comparison,
      evaluation: evaluation?.id,
      ...record,
      warnings: warning ? [...warnings, warning] : warnings,
    }),
  );
}

/** The version in production is scored afresh: its recorded score may be of another test set. A tie leaves it there. */
async function compareWithProduction(
  store: Store,
  { id, model }: TrainingJob,
  { training }: Trained,
  test: StoredData | undefined,
  run: Run,
): Promise<Verdict> {
  const current = await inProduction(store, model);
  if (!current) return { promote: { over: 0 } };
  const { version, artifact } = current;
  if (!test)
    return { warning: `It was not promoted, as there is no test set to compare it with version ${version}.` };
  try {
    const { accuracy } = (await run('evaluateVersion', { artifact, data: test, job: id })).metrics;
    const newAccuracy = training.metrics.test?.accuracy ?? 0;
    return {
      promote: newAccuracy > accuracy && { over: version },
      comparison: { version, accuracy, newAccuracy },
    };
  } catch (error) {
    if (!(error instanceof LintelError) || error.code === 'cancelled') throw error;
    return {
      warning: `It was not promoted, as version ${version} cannot be scored on the test set: ${error.message}`,
    };
  }
}
