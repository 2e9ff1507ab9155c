import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import { limitExceeded } from '../../core/limits.js';
import { feed, HEAD_BYTES } from '../bytes/data-file.js';
import { damaged, invalid, lineOf } from '../messages.js';
import type { Reading } from '../reading.js';
import { lineBlocks, type TextFile } from '../text/text-file.js';
import { type Grid, gridOf, isBlank, isNumeric, namesLabel, usualWidth } from './header.js';
import type { Row } from './table.js';

/** In order of preference: a comma stands in text and in numbers too. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_ROWS = 100;
const ROWS_AT_ONCE = 256;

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
  for await (const block of lineBlocks(file, reading))
    if (blocks.push(block) === 3 || block.length > 8 * HEAD_BYTES) break;
  const lines = Buffer.concat(blocks);
  const { limits } = reading;
  const firstLine = lines.subarray(0, lines.indexOf('\n'));
  if (
    firstLine.length > limits.tableColumns &&
    SEPARATORS.some((separator) => countOf(firstLine, separator) >= limits.tableColumns)
  )
    throw limitExceeded(limits, 'tableColumns', `${file.name} has too many columns`);
  return lines;
}

function countOf(bytes: Buffer, character: string): number {
  const code = character.charCodeAt(0);
  return bytes.reduce((count, byte) => count + Number(byte === code), 0);
}

/** Gives each record the line that it starts on. */
function lineCounter(): (cells: string[]) => Row {
  let next = 1;
  return (cells: string[]): Row => {
    const line = next++;
    for (const cell of cells)
      for (let at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) next++;
    return { line, cells };
  };
}

function sampleRows(start: Buffer, options: Options): Row[] {
  const lenient = { ...options, relax_quotes: true, skip_records_with_error: true, to: SAMPLE_ROWS };
  return (parseAtOnce(start, lenient) as string[][]).map(lineCounter());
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

/** Strict about quotes until the first stray one. From there, one is a character, unless it would swallow lines. */
async function* parseRows(
  file: TextFile,
  options: Options,
  reading: Reading,
): AsyncGenerator<readonly Row[]> {
  const { limits } = reading;
  let done = 0;
  for (const isLenient of [false, true]) {
    const toRow = lineCounter();
    const parser = parse({ ...options, relax_quotes: isLenient, max_record_size: limits.lineBytes });
    let rows: Row[] = [];
    try {
      for await (const cells of feed(lineBlocks(file, reading), parser)) {
        const row = toRow(cells);
        if (row.line <= done) continue;
        if (isLenient && row.cells.some((cell) => cell[0] === '"' && cell.includes('\n')))
          throw openQuote(lineOf(file, row.line));
        if (rows.push(row) < ROWS_AT_ONCE) continue;
        yield rows;
        [rows, done] = [[], row.line];
      }
      yield rows;
      return;
    } catch (error) {
      const code = error instanceof CsvError ? error.code : undefined;
      if (code === 'CSV_MAX_RECORD_SIZE')
        throw limitExceeded(
          limits,
          'lineBytes',
          `A row of ${file.name} has too many bytes (is a quote left open?)`,
        );
      if (code === 'CSV_QUOTE_NOT_CLOSED')
        throw openQuote(lineOf(file, await lineOfOpenQuote(file, options, reading)));
      if (isLenient || !code) throw damaged(file.name, 'CSV', error);
    }
  }
}

/** The parser names the last line of the file; the fault is in the row after the last whole one. */
async function lineOfOpenQuote(file: TextFile, options: Options, reading: Reading): Promise<number> {
  const toRow = lineCounter();
  const parser = parse({ ...options, relax_quotes: true, skip_records_with_error: true });
  for await (const cells of feed(lineBlocks(file, reading), parser)) toRow(cells);
  return toRow([]).line;
}

function openQuote(place: string): Error {
  return invalid(
    `${place}: a quote opens a cell and is not closed. Close it, and write a quote inside a cell as "".`,
  );
}
