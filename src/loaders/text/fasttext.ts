import { partNamed } from '../labels.js';
import { invalid, lineOf, quote } from '../messages.js';
import { textBatches } from '../partitions.js';
import type { Reading } from '../reading.js';
import type { Rows } from '../types.js';
import { lineBlocks, type TextFile } from './text-file.js';

export const FASTTEXT_LABEL = /(?:^|\s)__label__(\S+)/g;

/** Lines such as `__label__billing I was charged twice`. */
export function readFastText(files: readonly TextFile[], reading: Reading): Rows {
  return { input: { shape: { kind: 'text' } }, batches: textBatches(texts(files, reading)) };
}

async function* texts(files: readonly TextFile[], reading: Reading): AsyncGenerator<string> {
  for (const file of files) {
    const part = partNamed(file.name);
    let number = 0;
    for await (const block of lineBlocks(file, reading)) {
      for (const line of block.toString('utf8', 0, block.length - 1).split('\n')) {
        number++;
        if (line.trim() === '') continue;
        const [first, second] = line.matchAll(FASTTEXT_LABEL);
        if (!first)
          throw invalid(`${lineOf(file, number)}: ${quote(line)} has no label. Start it with __label__name.`);
        if (second) reading.warnings.tally('Took the first of several labels', lineOf(file, number));
        reading.labels.add(first[1], part);
        yield line.replace(FASTTEXT_LABEL, '').trim();
      }
    }
  }
}
