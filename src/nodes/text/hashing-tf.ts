import { z } from 'zod';
import { SparseBuilder } from '../../core/data/sparse.js';
import { defineTransformer } from '../../core/define.js';
import { termShape } from './term-shape.js';

export const HashingTF = defineTransformer({
  kind: 'HashingTF',
  summary:
    "Adds each term's value to the column that its hash picks. It needs no fit, but cannot say which term a column stands for.",
  input: 'terms',
  output: 'vector',
  params: {
    features: z
      .int()
      .min(1)
      .max(2 ** 25)
      .default(2 ** 18)
      .describe('The number of columns'),
  },
  shape: ({ params }) => termShape(params.features),
  batch:
    ({ params: { features } }) =>
    ({ items }) => {
      const rows = new SparseBuilder();
      for (const terms of items) {
        const sums = new Map<number, number>();
        for (const [term, value] of terms) {
          const column = stableHash(term) % features;
          sums.set(column, (sums.get(column) ?? 0) + value);
        }
        for (const [column, sum] of sums) rows.add(column, sum);
        rows.endRow();
      }
      return rows.build(features);
    },
});

/** FNV-1a of the UTF-16 code units, with the high half folded into the low. Saved models depend on it. */
function stableHash(term: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < term.length; at++) hash = Math.imul(hash ^ term.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 16)) >>> 0;
}
