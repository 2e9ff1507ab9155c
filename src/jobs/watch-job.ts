import { isFinished, type Store, StoreError } from '../store/index.js';
import type { Job } from './types.js';

/** Changes that come faster than the caller reads are skipped. An outage of the database only delays it. */
export async function* watchJob(store: Store, id: string, signal?: AbortSignal): AsyncGenerator<Job> {
  let wake = (): void => undefined;
  const onChange = (): void => wake();
  const unsubscribe = store.events.subscribe((event) => {
    if (event.type === 'resync' || (event.type === 'job' && event.id === id)) onChange();
  });
  signal?.addEventListener('abort', onChange);
  let last: string | undefined;
  try {
    while (!signal?.aborted) {
      const changed = new Promise<void>((resolve) => {
        wake = resolve;
      });
      const job = await store.jobs.get(id).catch((error: unknown) => {
        if (last === undefined || !(error instanceof StoreError)) throw error;
      });
      const text = job ? JSON.stringify(job) : last;
      if (text !== last) yield job as Job;
      if (job && isFinished(job)) return;
      last = text;
      await changed;
    }
  } finally {
    unsubscribe();
    signal?.removeEventListener('abort', onChange);
  }
}
