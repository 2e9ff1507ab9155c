import type { Batch } from '../data/batch.js';
import { concatBatches } from '../data/rows.js';
import { defineSummary, type Part, type Task } from './task.js';

export const collectRows: Task<undefined, Part[]> = defineSummary({
  kind: 'collectRows',
  summarise: (part: Part): Part[] => [part],
  merge: (left: Part[], right: Part[]): Part[] => [...left, ...right],
});

/** The collected rows and their labels, in the data set's order. */
export function joinParts(parts: readonly Part[]): { batch: Batch; labels: Batch | undefined } {
  const ordered = parts.toSorted((a, b) => a.index - b.index);
  return {
    batch: concatBatches(ordered.map((part) => part.batch)),
    labels: ordered[0].labels && concatBatches(ordered.map((part) => part.labels)),
  };
}
