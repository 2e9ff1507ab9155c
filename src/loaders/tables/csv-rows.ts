import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import { limitExceeded } from '../../core/limits.js';
import { feed } from '../bytes/data-file.js';
import { damaged, invalid, lineOf } from '../messages.js';
import type { Reading } from '../reading.js';
import { lineBlocks, NEWLINE, type TextFile } from '../text/text-file.js';
import { type Row, SAMPLE_ROWS } from './table.js';

/** In order of preference: a comma stands in text and in numbers too. */
export const SEPARATORS = ['\t', ';', '|', ','];
const ROWS_AT_ONCE = 256;
const QUOTE = 34;

/** Blocks of lines. A very long line starts its block, and its cells are counted before any is made. */
export async function* narrowLines(file: TextFile, reading: Reading): AsyncGenerator<Buffer> {
  const { limits } = reading;
  for await (const block of lineBlocks(file, reading)) {
    const line = block.subarray(0, block.indexOf(NEWLINE));
    if (line.length > limits.tableColumns && mostSeparators(line) >= limits.tableColumns)
      throw limitExceeded(limits, 'tableColumns', `${file.name} has too many columns`);
    yield block;
  }
}

function mostSeparators(line: Buffer): number {
  const counts = new Int32Array(256);
  for (let at = 0; at < line.length; at++)
    if (line[at] === QUOTE || counts[QUOTE] % 2 === 0) counts[line[at]]++;
  return Math.max(...SEPARATORS.map((separator) => counts[separator.charCodeAt(0)]));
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

export function sampleRows(start: Buffer, options: Options): Row[] {
  const lenient = { ...options, relax_quotes: true, skip_records_with_error: true, to: SAMPLE_ROWS };
  return (parseAtOnce(start, lenient) as string[][]).map(lineCounter());
}

/** Until the first quote, lines are only split, which is several times as fast as parsing them. */
export async function* parseRows(
  file: TextFile,
  options: Options,
  reading: Reading,
): AsyncGenerator<readonly Row[]> {
  const separator = options.delimiter as string;
  let line = 0;
  for await (const block of narrowLines(file, reading)) {
    if (separator === ' ' || (options.quote !== false && block.includes(QUOTE)))
      return yield* quotedRows(file, options, reading, line);
    const lines = block.toString().split(/\r?\n/).slice(0, -1);
    yield lines.map((text) => ({ line: ++line, cells: text.split(separator) }));
  }
}

/** The rows after line `after`. From the first stray quote on, one is a character, unless it would swallow lines. */
async function* quotedRows(
  file: TextFile,
  options: Options,
  reading: Reading,
  after: number,
): AsyncGenerator<readonly Row[]> {
  const { limits } = reading;
  let done = after;
  for (const isLenient of [false, true]) {
    const toRow = lineCounter();
    const parser = parse({ ...options, relax_quotes: isLenient, max_record_size: limits.lineBytes });
    let rows: Row[] = [];
    try {
      for await (const cells of feed(narrowLines(file, reading), parser)) {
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
  for await (const cells of feed(narrowLines(file, reading), parser)) toRow(cells);
  return toRow([]).line;
}

function openQuote(place: string): Error {
  return invalid(
    `${place}: a quote opens a cell and is not closed. Close it, and write a quote inside a cell as "".`,
  );
}
