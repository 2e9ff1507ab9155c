import { isFinished, type Store } from '../../store/index.js';
import type { Flows } from '../flow/flows.js';
import type { Queues } from '../queues.js';

/** A job this young may still be on its way into its queue. */
const SUBMITTING_MS = 2000;

/** Queues the jobs whose entry was lost: to a crash as they were submitted, or to an outage as they ran. */
export async function queueLostJobs(store: Store, queues: Queues): Promise<void> {
  const before = Date.now() - SUBMITTING_MS;
  const jobs = (await store.jobs.unfinished()).filter(({ createdAt }) => Date.parse(createdAt) < before);
  if (jobs.length === 0) return;
  const queued = await queues.enqueued();
  for (const { id } of jobs) if (!queued.has(id)) await queues.enqueue('large', id);
}

/** Removes the checkpoints, results and flows of the jobs that have ended. */
export async function clearEndedJobs(store: Store, flows: Flows): Promise<void> {
  for (const id of await store.blobs.workAreas()) {
    // An unknown job belongs to another database that shares the storage.
    const job = await store.jobs.get(id).catch(() => undefined);
    if (!job || !isFinished(job)) continue;
    await flows.discard(job);
    await store.blobs.workArea(id).clear();
  }
}
