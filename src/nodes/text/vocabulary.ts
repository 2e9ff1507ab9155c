import { SparseBuilder } from '../../core/data/sparse.js';
import { defineTransformer } from '../../core/define.js';
import type { GraphNode } from '../../core/graph/graph.js';
import { packTerms } from './fused/packed-terms.js';
import { readingBefore } from './fused/reading.js';
import { TokenizeAndLookUp } from './fused/tokenize-and-look-up.js';
import { termShape } from './term-shape.js';

export const Vocabulary = defineTransformer({
  kind: 'Vocabulary',
  summary: "Puts each known term's value in its column, and drops other terms.",
  internal: true,
  input: 'terms',
  output: 'vector',
  weights: { terms: 'strings' },
  shape: ({ weights }) => termShape(weights.terms.length),
  batch({ weights: { terms: known } }) {
    const columns = new Map(known.map((term, column) => [term, column]));
    return ({ items }) => {
      const rows = new SparseBuilder();
      for (const terms of items) {
        for (const [term, value] of terms) {
          const column = columns.get(term);
          if (column !== undefined) rows.add(column, value);
        }
        rows.endRow();
      }
      return rows.build(known.length);
    };
  },
  fuse({ weights }, before) {
    const found = readingBefore(before);
    return (
      found && { absorbs: found.nodes, into: TokenizeAndLookUp(found.reading, packTerms(weights.terms)) }
    );
  },
});

/**
 * The term of each column that the last CommonSparseFeatures of a fitted pipeline gives.
 * Undefined when there is none after the last gather; pass `{ graph: branch }` to look in a branch.
 */
export function vocabularyOf({ graph }: { readonly graph: GraphNode }): readonly string[] | undefined {
  for (let node = graph; node.op === 'transform'; [node] = node.inputs) {
    if (node.step.definition.kind === Vocabulary.definition.kind)
      return node.step.weights.terms as readonly string[];
  }
  return undefined;
}
