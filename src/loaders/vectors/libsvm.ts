import type { Batch } from '../../core/data/batch.js';
import { SparseBuilder } from '../../core/data/sparse.js';
import { hintsOf } from '../hints.js';
import { partNamed } from '../labels.js';
import { invalid } from '../messages.js';
import { isFull } from '../partitions.js';
import type { Reading } from '../reading.js';
import { lineBlocks, type TextFile } from '../text/text-file.js';
import type { Rows } from '../types.js';
import { LibsvmParser } from './libsvm-parser.js';

/** Two passes: the first finds the width and whether indices start at 0 or at 1. */
export async function readLibsvm(files: readonly TextFile[], reading: Reading): Promise<Rows> {
  let [lowest, highest, entries, rows] = [1, -1, 0, 0];
  for (const file of files) {
    const parser = new LibsvmParser(file, reading.limits);
    for await (const block of lineBlocks(file, reading)) {
      for (parser.start(block); parser.nextRow(); rows++) {
        lowest = Math.min(lowest, parser.lowest);
        highest = Math.max(highest, parser.highest);
        entries += parser.length;
      }
    }
  }
  if (highest < 0 && !reading.options.like)
    throw invalid(`${files[0].name} holds no features. Expected lines such as "1 3:0.5 7:2".`);
  const indexBase = lowest === 0 ? 0 : (hintsOf(reading.options.like).indexBase ?? 1);
  const width = Math.max(1, highest + 1 - indexBase);
  return {
    input: {
      shape: { kind: 'vector', width, nonZeros: Math.ceil(entries / Math.max(1, rows)) },
      hints: { indexBase },
    },
    batches: sparseBatches(files, reading, indexBase, width),
  };
}

async function* sparseBatches(
  files: readonly TextFile[],
  reading: Reading,
  indexBase: number,
  width: number,
): AsyncGenerator<Batch> {
  let builder = new SparseBuilder();
  let [rows, entries] = [0, 0];
  for (const file of files) {
    const parser = new LibsvmParser(file, reading.limits);
    const part = partNamed(file.name);
    for await (const block of lineBlocks(file, reading)) {
      for (parser.start(block); parser.nextRow(); ) {
        addRow(builder, parser, indexBase);
        reading.labels.add(parser.label, part);
        entries += parser.length;
        if (!isFull(++rows, 8 * entries)) continue;
        yield builder.build(width);
        [builder, rows, entries] = [new SparseBuilder(entries), 0, 0];
      }
    }
  }
  if (rows > 0) yield builder.build(width);
}

function addRow(builder: SparseBuilder, { indices, values, length }: LibsvmParser, indexBase: number): void {
  for (let entry = 0; entry < length; entry++)
    if (values[entry] !== 0) builder.add(indices[entry] - indexBase, values[entry]);
  builder.endRow();
}
