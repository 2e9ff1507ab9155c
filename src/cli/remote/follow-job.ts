import { type LintelClient, type Schemas, unwrap, watchJob } from '../../client/index.js';
import { messageOf } from '../../core/errors.js';
import { CommandError, EXIT } from '../exit.js';
import { withProgress } from '../terminal/progress.js';

type Job = Schemas['Job'];

/** Shows the job's progress, and gives its result. `signal` cancels it on the server. */
export async function followJob(
  client: LintelClient,
  submitted: Job,
  signal: AbortSignal,
): Promise<Schemas['JobResult']> {
  let job = submitted;
  try {
    await withProgress(job.kind === 'training' ? 'Training' : 'Scoring', async (report) => {
      for await (job of watchJob(client, job.id, signal)) {
        const { fraction, stage } = job.progress;
        if (!job.finishedAt) report(fraction, job.state === 'queued' ? 'Waiting for a worker' : stage);
        else if (!job.result) throw new Error(job.error ?? `The job ${job.id} was cancelled on the server.`);
      }
    });
  } catch (error) {
    if (job.finishedAt) throw error;
    if (!signal.aborted)
      throw new CommandError(EXIT.noServer, `${messageOf(error)} The job ${job.id} was not cancelled.`);
    job = await cancel(client, job.id);
  }
  // It may have succeeded before the cancellation arrived.
  if (job.result) return job.result;
  throw new CommandError(EXIT.interrupted, `Cancelled the job ${job.id}.`);
}

function cancel(client: LintelClient, id: string): Promise<Job> {
  return unwrap(client.POST('/jobs/{id}/cancel', { params: { path: { id } } })).catch((error: unknown) => {
    throw new CommandError(EXIT.interrupted, `The job ${id} could not be cancelled: ${messageOf(error)}`);
  });
}

export function fetchEvaluation(client: LintelClient, id: string): Promise<Schemas['Evaluation']> {
  return unwrap(client.GET('/evaluations/{id}', { params: { path: { id } } }));
}
