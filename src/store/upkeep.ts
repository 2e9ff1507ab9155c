import { messageOf } from '../core/errors.js';
import type { Log } from './log.js';
import { removeStaleEntries } from './stale-entries.js';
import type { Store } from './store.js';

const FIRST_ROUND_MS = 10_000;
const INTERVAL_MS = 600_000;
const SCRATCH_AGE_MS = 86_400_000;

/** Frees the disk space that nothing needs, now and then. Gives the function that stops it. */
export function startUpkeep(store: Store, log: Log): () => void {
  const interval = Math.min(INTERVAL_MS, 1000 * store.settings.blobGraceSeconds);
  let timer: NodeJS.Timeout | undefined = setTimeout(round, Math.min(FIRST_ROUND_MS, interval)).unref();

  async function round(): Promise<void> {
    try {
      await removeStaleEntries(store.settings.scratch, SCRATCH_AGE_MS);
      await store.blobs.tidy();
      const deleted = await store.collectBlobs();
      if (deleted > 0) log.info(`Deleted ${deleted} unused blobs.`);
    } catch (error) {
      if (timer) log.warn(`Freeing disk space failed, and will be tried again: ${messageOf(error)}`);
    }
    timer &&= setTimeout(round, interval).unref();
  }

  return () => {
    clearTimeout(timer);
    timer = undefined;
  };
}
