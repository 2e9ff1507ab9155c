import type { FlowJob } from 'bullmq';
import { FLEETING, UNIT_QUEUE } from '../queues.js';
import type { Spread, UnitReference } from './messages.js';

/** The data of a parent job. */
export interface Merge {
  readonly flow: string;
  /** The units before this position have their results. */
  readonly end: number;
}

const MOST_MERGES = 32;
const UNIT_OPTIONS = { ...FLEETING, attempts: 3, ignoreDependencyOnFailure: true };
/** Only a lost database connection fails a merge job. */
const MERGE_OPTIONS = { ...FLEETING, attempts: 1000, backoff: 500 };

/**
 * A chain of merge jobs. Each is the parent of the next few units and of the merge before it, so BullMQ releases
 * them in the order in which one machine merges.
 */
export function flowOf({ units, ...reference }: Spread, flow: string, mergeQueue: string): FlowJob {
  const step = Math.ceil(units / MOST_MERGES);
  let merge: FlowJob | undefined;
  for (let start = 0; start < units; start += step) {
    const end = Math.min(units, start + step);
    const children = Array.from({ length: end - start }, (_, offset) => ({
      name: 'unit',
      queueName: UNIT_QUEUE,
      data: { ...reference, position: start + offset } satisfies UnitReference,
      // Early units first: jobs take turns, however many units each has.
      opts: { ...UNIT_OPTIONS, priority: 1 + start + offset },
    }));
    merge = {
      name: 'merge',
      queueName: mergeQueue,
      data: { flow, end } satisfies Merge,
      opts: MERGE_OPTIONS,
      children: merge ? [merge, ...children] : children,
    };
  }
  return merge as FlowJob;
}
