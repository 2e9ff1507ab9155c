import { availableParallelism, totalmem } from 'node:os';
import type { Resources } from '../definition.js';

/** All cores, and three quarters of the machine's or the container's memory. */
export function resourcesOf({ threads, memoryBytes }: Partial<Resources> = {}): Resources {
  const available = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return {
    threads: threads ?? availableParallelism(),
    memoryBytes: memoryBytes ?? Math.floor(0.75 * available),
  };
}

/** The part of the memory that cached rows may take: a quarter, and at most 1 GiB a thread. */
export function cacheBytesOf({ threads, memoryBytes }: Resources): number {
  return Math.min(memoryBytes / 4, threads * 2 ** 30);
}
