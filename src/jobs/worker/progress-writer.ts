import { setTimeout as sleep } from 'node:timers/promises';
import type { Progress } from '../../core/fit/progress.js';

const FIRST_PAUSE_MS = 50;
const PAUSE_MS = 250;

/** Gives a listener that writes the latest progress, one write at a time and a few a second. */
export function throttled(write: (progress: Progress) => Promise<unknown>): (progress: Progress) => void {
  let latest: Progress | undefined;
  let isFirst = true;
  let isWriting = false;
  const drain = async (): Promise<void> => {
    isWriting = true;
    // The start of a job has just been written, and a quick one needs no more.
    if (isFirst) await sleep(FIRST_PAUSE_MS, undefined, { ref: false });
    isFirst = false;
    while (latest) {
      const progress = latest;
      latest = undefined;
      // The next write makes up for a lost one.
      await write(progress).catch(() => undefined);
      await sleep(PAUSE_MS, undefined, { ref: false });
    }
    isWriting = false;
  };
  return (progress: Progress): void => {
    latest = progress;
    if (!isWriting) void drain();
  };
}
