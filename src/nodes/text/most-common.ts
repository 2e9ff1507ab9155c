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

/** The terms in most documents first; equal ones in the order of their code units. */
export function mostCommon(
  documents: Int32Array,
  termAt: (index: number) => string,
  { features, minDocuments }: Selection,
): string[] {
  const fewest = Math.max(minDocuments, documents.toSorted().at(-features) ?? 0);
  const byCount = new Map<number, string[]>();
  for (let index = 0; index < documents.length; index++) {
    if (documents[index] < fewest) continue;
    const equals = byCount.get(documents[index]);
    if (equals) equals.push(termAt(index));
    else byCount.set(documents[index], [termAt(index)]);
  }
  const ranked: string[] = [];
  for (const [, terms] of [...byCount].sort(([a], [b]) => b - a))
    for (const term of terms.sort()) ranked.push(term);
  return ranked.slice(0, features);
}
