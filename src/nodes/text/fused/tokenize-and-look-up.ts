import type { SparseBatch, TextBatch } from '../../../core/data/batch.js';
import { SparseBuilder } from '../../../core/data/sparse.js';
import { defineTransformer } from '../../../core/define.js';
import { type Weighting, weigh } from '../term-frequency.js';
import { termShape } from '../term-shape.js';
import { COST_OF_READING, readingParams } from './reading.js';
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
    const values = Float32Array.from({ length: TABLED_COUNTS }, (_, count) => weigh(count, params.weighting));
    let kept: TermCounter | undefined = new TermCounter(params, weights);
    return {
      run({ items }: TextBatch): SparseBatch {
        const counter = kept ?? new TermCounter(params, weights);
        kept = undefined;
        const rows = rowsOf(items, counter, values, params.weighting);
        if (items.every(({ length }) => length <= LONGEST_USUAL_TEXT)) kept = counter;
        return rows.build(weights.offsets.length - 1);
      },
      async dispose(): Promise<void> {
        if (kept) closeTextKernel(kept.kernel);
        kept = undefined;
      },
    };
  },
});

function rowsOf(
  texts: readonly string[],
  counter: TermCounter,
  values: Float32Array,
  weighting: Weighting,
): SparseBuilder {
  const rows = new SparseBuilder(texts.length * 256);
  for (const text of texts) {
    const distinct = counter.count(text);
    const { found, foundStart } = counter;
    for (let place = foundStart; place < foundStart + 2 * distinct; place += 2) {
      const count = found[place + 1];
      rows.add(found[place], count < TABLED_COUNTS ? values[count] : weigh(count, weighting));
    }
    rows.endRow();
  }
  return rows;
}
