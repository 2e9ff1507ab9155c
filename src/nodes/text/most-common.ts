import { z } from 'zod';
import type { ParamsOf } from '../../core/define.js';

export const selectionParams = {
  features: z
    .int()
    .min(1)
    .max(2 ** 23)
    .default(100_000)
    .describe('The most terms to keep'),
  minDocuments: z.int().min(1).default(1).describe('Drop the terms that are in fewer documents'),
};
export type Selection = ParamsOf<typeof selectionParams>;

/** No term in fewer documents than this is kept. */
export function fewestDocuments(documents: Int32Array, { features, minDocuments }: Selection): number {
  const termsIn = new Int32Array(1 + documents.reduce((most, count) => Math.max(most, count), 0));
  for (const count of documents) termsIn[count]++;
  let fewest = termsIn.length;
  for (let kept = 0; kept < features && fewest > minDocuments; ) kept += termsIn[--fewest];
  return Math.max(fewest, minDocuments);
}

/** The terms in most documents first; equal ones in the order of their code units. */
export function mostCommon(documents: ReadonlyMap<string, number>, selection: Selection): string[] {
  const fewest = fewestDocuments(Int32Array.from(documents.values()), selection);
  return [...documents]
    .filter(([, count]) => count >= fewest)
    .sort(([a, inA], [b, inB]) => inB - inA || (a < b ? -1 : 1))
    .slice(0, selection.features)
    .map(([term]) => term);
}
