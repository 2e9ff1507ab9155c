import { CsvError, type Options } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';

import { HEAD_BYTES } from '../bytes/data-file.js';
import type { Reading } from '../reading.js';
import type { TextFile } from '../text/text-file.js';
import { narrowLines, parseRows, SEPARATORS, sampleRows } from './csv-rows.js';
import { type Grid, gridOf, isBlank, isNumeric, namesLabel, usualWidth } from './header.js';
import type { Row } from './table.js';

export interface DelimitedTable extends Grid {
  readonly file: TextFile;
  readonly separator: string;
  readonly sample: readonly Row[];
}

export async function openDelimited(file: TextFile, reading: Reading): Promise<DelimitedTable> {
  const start = await firstLines(file, reading);
  const declared = /^"?sep=([^"\r\n])"?[,;\t]*\r?\n/i.exec(start.toString('utf8', 0, 100))?.[1];
  const sampleOf = (options: Options): Row[] => sampleRows(start, options).slice(declared ? 1 : 0);
  const separator = declared ?? chooseSeparator(sampleOf, reading);
  const options = {
    ...optionsFor(separator),
    ...(separator === '\t' && hasStrayQuotes(start) && { quote: false }),
  };
  const sample = sampleOf(options);
  // No row at all may mean an open quote, which the strict parser names.
  if (sample.length === 0) for await (const _ of parseRows(file, options, reading)) break;
  const grid = gridOf(file.name, sample, () => parseRows(file, options, reading), reading);
  return { ...grid, file, separator, sample, suggestsDecimalComma: separator === ';' };
}

function optionsFor(separator: string): Options {
  const common = { record_delimiter: ['\r\n', '\n'], relax_column_count: true };
  // A run of spaces is one separator.
  const runs = separator === ' ' && { on_record: (cells: string[]) => cells.filter((cell) => cell !== '') };
  return { ...common, ...runs, delimiter: separator, ltrim: separator !== '\t' };
}

/** Whole lines: at least a few, however long they are. */
async function firstLines(file: TextFile, reading: Reading): Promise<Buffer> {
  const blocks: Buffer[] = [];
  for await (const block of narrowLines(file, reading))
    if (blocks.push(block) === 3 || block.length > 8 * HEAD_BYTES) break;
  return Buffer.concat(blocks);
}

/** The one that cuts the most rows into equally many cells. */
function chooseSeparator(sampleOf: (options: Options) => Row[], reading: Reading): string {
  const scores = SEPARATORS.map((separator) => {
    const rows = sampleOf(optionsFor(separator)).filter((row) => !isBlank(row));
    const width = usualWidth(rows.filter(({ cells }) => cells.length > 1));
    const even = rows.filter(({ cells }) => cells.length === width);
    return even.length / Math.max(1, rows.length) + Number(even.length > 0 && namesLabel(even[0], reading));
  });
  const best = Math.max(...scores);
  if (best >= 0.5) return SEPARATORS[scores.indexOf(best)];
  const last = sampleOf(optionsFor(' ')).findLast((row) => !isBlank(row));
  if (last && last.cells.filter(isNumeric).length > last.cells.length / 2) return ' ';
  return best > 0 ? SEPARATORS[scores.indexOf(best)] : ',';
}

/** Many tab-separated files quote nothing, so that a quote in them is only a character. */
function hasStrayQuotes(start: Buffer): boolean {
  try {
    parseAtOnce(start, optionsFor('\t'));
    return false;
  } catch (error) {
    return !(
      error instanceof CsvError &&
      error.code === 'CSV_QUOTE_NOT_CLOSED' &&
      start.length >= HEAD_BYTES
    );
  }
}
