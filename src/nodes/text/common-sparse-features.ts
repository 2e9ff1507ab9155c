import type { ItemBatch } from '../../core/data/batch.js';
import { defineEstimator } from '../../core/define.js';
import { defineSummary, type Part, type Task } from '../../core/engine/task.js';
import { readingBefore } from './fused/reading.js';
import { TokenizeAndCount } from './fused/tokenize-and-count.js';
import { mostCommon, selectionParams } from './most-common.js';
import { termShape } from './term-shape.js';
import { Vocabulary } from './vocabulary.js';

export const CommonSparseFeatures = defineEstimator({
  kind: 'CommonSparseFeatures',
  summary:
    'Gives a column to each of the terms found in most documents, with ties in code-unit order. Other terms are dropped.',
  input: 'terms',
  output: 'vector',
  params: selectionParams,
  shape: ({ params }) => termShape(params.features),
  async fit(data, { params }) {
    const documents = await data.summarise(countDocuments, undefined);
    return Vocabulary({}, { terms: mostCommon(documents, params) });
  },
  fuse({ params }, before) {
    const found = readingBefore(before);
    return found && { absorbs: found.nodes, into: TokenizeAndCount({ ...params, ...found.reading }) };
  },
});

type Counts = Map<string, number>;

export const countDocuments: Task<undefined, Counts> = defineSummary({
  kind: 'countDocuments',
  async summariseAll(parts: AsyncIterable<Part<ItemBatch<'terms'>>>): Promise<Counts> {
    const counts: Counts = new Map();
    for await (const { batch } of parts) {
      for (const terms of batch.items)
        for (const term of terms.keys()) counts.set(term, (counts.get(term) ?? 0) + 1);
    }
    return counts;
  },
  merge(left: Counts, right: Counts): Counts {
    for (const [term, count] of right) left.set(term, (left.get(term) ?? 0) + count);
    return left;
  },
});
