import type { TextBatch } from '../../../core/data/batch.js';
import { defineEstimator } from '../../../core/define.js';
import { defineSummary, type Part, type Task } from '../../../core/engine/task.js';
import { mostCommon, selectionParams } from '../most-common.js';
import { termShape } from '../term-shape.js';
import { Vocabulary } from '../vocabulary.js';
import { type PackedTerms, termReader, unitsOf } from './packed-terms.js';
import { COST_OF_READING, plainReading, type Reading, readingParams } from './reading.js';
import { TermCounter } from './term-counter.js';
import { hashUnits, TermTable, withRoom } from './term-table.js';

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
    const counts = await data.summarise(task, params);
    const terms = mostCommon(counts.documents, termReader(counts), params);
    return plainReading(params).andThen(Vocabulary({}, { terms }));
  },
});

interface TermCounts extends PackedTerms {
  /** How many documents hold each term. */
  readonly documents: Int32Array;
}

export const countTextTerms: Task<Reading, TermCounts> = defineSummary({
  kind: 'countTextTerms',
  async summariseAll(parts: AsyncIterable<Part<TextBatch>>, reading: Reading): Promise<TermCounts> {
    const table = new TermTable();
    const counter = new TermCounter(table, reading, 'add');
    let documents: Int32Array = new Int32Array(0);
    for await (const { batch } of parts) {
      for (const text of batch.items) {
        const distinct = counter.count(text);
        documents = withRoom(documents, table.size);
        countOnce(counter.terms, distinct, documents);
      }
    }
    return { ...table.pack(), documents: documents.slice(0, table.size) };
  },
  merge: mergeCounts,
});

function countOnce(terms: Int32Array, distinct: number, documents: Int32Array): void {
  for (let turn = 0; turn < distinct; turn++) documents[terms[turn]]++;
}

function mergeCounts(left: TermCounts, right: TermCounts): TermCounts {
  const table = TermTable.of(left);
  const documents = new Int32Array(left.documents.length + right.documents.length);
  documents.set(left.documents);
  const units = unitsOf(right);
  for (let term = 0; term < right.documents.length; term++) {
    const start = right.offsets[term];
    const end = right.offsets[term + 1];
    const hash = hashUnits(units, start, end);
    const known = table.find(units, start, end, hash);
    documents[known < 0 ? table.add(units, start, end, hash) : known] += right.documents[term];
  }
  return { ...table.pack(), documents: documents.slice(0, table.size) };
}
