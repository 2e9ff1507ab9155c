import type { SparseBatch, TextBatch } from '../../../core/data/batch.js';
import { SparseBuilder } from '../../../core/data/sparse.js';
import { defineTransformer } from '../../../core/define.js';
import { weigh } from '../term-frequency.js';
import { termShape } from '../term-shape.js';
import type { PackedTerms } from './packed-terms.js';
import { COST_OF_READING, type Reading, readingParams } from './reading.js';
import { TermCounter } from './term-counter.js';
import { closeTextKernel } from './text-kernel.js';

/** A kernel's memory never shrinks, so after a longer text it is let go: a served model must not keep it. */
const LONGEST_USUAL_TEXT = 2 ** 20;
/** Smaller counts find their value in a table. */
const TABLED_COUNTS = 64;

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
  async kernel({ params, weights }) {
    let kept: RowWriter | undefined = new RowWriter(params, weights);
    return {
      run({ items }: TextBatch): SparseBatch {
        const writer = kept ?? new RowWriter(params, weights);
        kept = undefined;
        const rows = writer.rowsOf(items);
        if (items.every(({ length }) => length <= LONGEST_USUAL_TEXT)) kept = writer;
        return rows;
      },
      async dispose(): Promise<void> {
        kept?.close();
        kept = undefined;
      },
    };
  },
});

class RowWriter {
  private readonly counter: TermCounter;
  private readonly rows = new SparseBuilder();
  private readonly values: Float32Array;

  constructor(
    private readonly reading: Reading,
    private readonly vocabulary: PackedTerms,
  ) {
    this.counter = new TermCounter(reading, vocabulary);
    this.values = Float32Array.from({ length: TABLED_COUNTS }, (_, count) => weigh(count, reading.weighting));
  }

  rowsOf(texts: readonly string[]): SparseBatch {
    const { counter, rows, values, reading } = this;
    for (const text of texts) {
      const distinct = counter.count(text);
      const { found, foundStart } = counter;
      for (let place = foundStart; place < foundStart + 2 * distinct; place += 2) {
        const count = found[place + 1];
        rows.add(found[place], count < TABLED_COUNTS ? values[count] : weigh(count, reading.weighting));
      }
      rows.endRow();
    }
    return rows.build(this.vocabulary.offsets.length - 1);
  }

  close(): void {
    closeTextKernel(this.counter.kernel);
  }
}
