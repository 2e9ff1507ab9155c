import type { SparseBatch } from '../../../core/data/batch.js';
import { SparseBuilder } from '../../../core/data/sparse.js';
import { defineTransformer } from '../../../core/define.js';
import { type Weighting, weigh } from '../term-frequency.js';
import { termShape } from '../term-shape.js';
import { COST_OF_READING, readingParams } from './reading.js';
import { TermCounter } from './term-counter.js';
import { TermTable } from './term-table.js';

export const TokenizeAndLookUp = defineTransformer({
  kind: 'TokenizeAndLookUp',
  summary: 'Tokenizer, NGrams, TermFrequency and Vocabulary in one pass that makes no strings.',
  internal: true,
  input: 'text',
  output: 'vector',
  params: readingParams,
  weights: { bytes: 'uint8', offsets: 'int32' },
  shape({ weights: { bytes, offsets } }) {
    const ascends = offsets.every((offset, index) => offset >= (index > 0 ? offsets[index - 1] : 0));
    if (!ascends || offsets.at(-1) !== bytes.length / 2)
      throw new Error('its "offsets" do not fit its "bytes"');
    return termShape(offsets.length - 1);
  },
  cost: () => COST_OF_READING,
  batch({ params, weights }) {
    const table = TermTable.of(weights);
    const counter = new TermCounter(table, params, 'drop');
    return ({ items }) => rowsOf(items, counter, params.weighting, table.size);
  },
});

function rowsOf(
  texts: readonly string[],
  counter: TermCounter,
  weighting: Weighting,
  width: number,
): SparseBatch {
  const rows = new SparseBuilder(texts.length * 256);
  for (const text of texts) {
    const distinct = counter.count(text);
    const { terms, counts } = counter;
    for (let turn = 0; turn < distinct; turn++) rows.add(terms[turn], weigh(counts[terms[turn]], weighting));
    rows.endRow();
  }
  return rows.build(width);
}
