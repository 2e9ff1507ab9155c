import type { TextBatch } from '../../../core/data/batch.js';
import { defineEstimator } from '../../../core/define.js';
import { defineSummary, type Part, type Task } from '../../../core/engine/task.js';
import { selectionParams } from '../most-common.js';
import { termShape } from '../term-shape.js';
import { Vocabulary } from '../vocabulary.js';
import { COST_OF_READING, plainReading, type Reading, readingParams } from './reading.js';
import { TermCounter } from './term-counter.js';
import { countsIn, mostCommonIn, type TermCounts } from './term-counts.js';
import { closeTextKernel } from './text-kernel.js';

export const TokenizeAndCount = defineEstimator({
  kind: 'TokenizeAndCount',
  summary:
    'Fits CommonSparseFeatures after Tokenizer, NGrams and TermFrequency, in a pass that makes no strings.',
  internal: true,
  input: 'text',
  output: 'vector',
  params: { ...readingParams, ...selectionParams },
  shape: ({ params }) => termShape(params.features),
  cost: () => COST_OF_READING,
  async fit(data, { params, resources }) {
    // One table a thread, as most terms are in every table.
    const task = { ...countTextTerms, grain: Math.ceil(data.rows / resources.threads) };
    const terms = mostCommonIn(await data.summarise(task, params), params);
    return plainReading(params).andThen(Vocabulary({}, { terms }));
  },
});

export const countTextTerms: Task<Reading, TermCounts[]> = defineSummary({
  kind: 'countTextTerms',
  async summariseAll(parts: AsyncIterable<Part<TextBatch>>, reading: Reading): Promise<TermCounts[]> {
    const counter = new TermCounter(reading);
    for await (const { batch } of parts) for (const text of batch.items) counter.count(text);
    const counts = countsIn(counter.kernel);
    closeTextKernel(counter.kernel);
    return [counts];
  },
  ownArrays: (tables: TermCounts[]): ArrayBufferView[] => tables.flatMap(Object.values),
  merge: (left: TermCounts[], right: TermCounts[]): TermCounts[] => [...left, ...right],
});
