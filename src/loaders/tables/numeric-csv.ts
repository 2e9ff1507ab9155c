import { addInto } from '../../core/data/arrays.js';
import type { Batch } from '../../core/data/batch.js';
import { partNamed, wholeNumberLabel } from '../labels.js';
import { DenseWriter } from '../partitions.js';
import type { Reading } from '../reading.js';
import { lineBlocks, NEWLINE } from '../text/text-file.js';
import type { Rows } from '../types.js';
import { LARGEST_FLOAT32, NumberScanner } from '../vectors/number-scanner.js';
import { ColumnSurvey } from './column-survey.js';
import type { DelimitedTable } from './delimited.js';
import { findLabelColumn } from './label-column.js';
import { isRowName, vectorInput } from './plan.js';

const [QUOTE, ZERO, NINE, RETURN, SPACE] = Buffer.from('"09\r ');

/** Narrower tables gain little, and the general reader knows more about their columns. */
const NARROWEST = 16;

/** Parses lines of plain numbers and one label, straight from their bytes. */
class NumericLines {
  label = '';
  private line = 0;
  private scanner = new NumberScanner(Buffer.alloc(0));
  private readonly separator: number;

  constructor(
    private readonly table: DelimitedTable,
    private readonly labelAt: number,
  ) {
    this.separator = table.separator.charCodeAt(0);
  }

  start(block: Buffer): void {
    this.scanner = new NumberScanner(block);
  }

  /** Moves to the next row; false at the end of the block. */
  hasRow(): boolean {
    const { scanner } = this;
    while (scanner.position < scanner.bytes.length) {
      const first = scanner.bytes[scanner.position];
      if (++this.line >= this.table.firstLine && first !== NEWLINE && first !== RETURN) return true;
      scanner.position = scanner.bytes.indexOf(NEWLINE, scanner.position) + 1;
    }
    return false;
  }

  /** False when the row holds anything else. */
  readRow(into: Float32Array, offset: number): boolean {
    const { scanner, separator, labelAt } = this;
    const { bytes } = scanner;
    const last = this.table.columns.length - 1;
    let [at, to] = [scanner.position, offset];
    for (let column = 0; column <= last; column++) {
      const digit = bytes[at] - ZERO;
      // Most cells of most wide files are one digit.
      if (bytes[at + 1] === separator && digit >= 0 && digit <= 9 && column !== labelAt && column < last) {
        into[to++] = digit;
        at += 2;
        continue;
      }
      while (bytes[at] === SPACE) at++;
      scanner.position = at;
      if (column !== labelAt) {
        if (bytes[at] === ZERO && bytes[at + 1] >= ZERO && bytes[at + 1] <= NINE) return false;
        const value = scanner.number();
        if (!(Math.abs(value) <= LARGEST_FLOAT32)) return false;
        into[to++] = value;
      } else if (!this.readLabel()) return false;
      if (column === last ? scanner.skipBlanks() !== NEWLINE : bytes[scanner.position] !== separator)
        return false;
      at = scanner.position + 1;
    }
    scanner.position = at;
    return true;
  }

  private readLabel(): boolean {
    const { scanner, separator } = this;
    const { bytes, position: start } = scanner;
    while (bytes[scanner.position] !== separator && bytes[scanner.position] !== NEWLINE)
      if (bytes[scanner.position++] === QUOTE) return false;
    this.label = bytes.toString('utf8', start, scanner.position).trim();
    return this.label !== '';
  }
}

/**
 * The fast way through wide files of plain numbers, such as MNIST. It gives what the general reader would, or
 * undefined as soon as its first pass meets anything else.
 */
export async function readNumericCsv(
  tables: readonly DelimitedTable[],
  reading: Reading,
): Promise<Rows | undefined> {
  const [first] = tables;
  const { columns, hasHeader } = first;
  const isAlike = tables.every((table) => JSON.stringify(table.columns) === JSON.stringify(columns));
  if (
    columns.length < NARROWEST ||
    !isAlike ||
    first.separator > '\x7f' ||
    columns.some((name) => isRowName(name, first))
  )
    return undefined;
  const surveys = columns.map((name) => new ColumnSurvey(name));
  for (const { cells, line } of first.sample.filter((row) => row.line >= first.firstLine))
    for (const position of [0, columns.length - 1])
      surveys[position].add(cells[position] ?? '', first.name, line);
  const notes: string[] = [];
  const labelAt = findLabelColumn(first, surveys, reading.options, (note) => notes.push(note));
  const means = await findMeans(tables, labelAt, reading);
  if (!means) return undefined;
  for (const note of notes) reading.warnings.add(note);
  const names = columns.toSpliced(labelAt, 1);
  // Their spelling was not looked at.
  const hints = { label: columns[labelAt], respelledColumns: names };
  return {
    input: vectorInput(hints, means, hasHeader ? names : undefined),
    batches: denseBatches(tables, labelAt, reading),
  };
}

async function findMeans(
  tables: readonly DelimitedTable[],
  labelAt: number,
  reading: Reading,
): Promise<Float64Array | undefined> {
  const row = new Float32Array(tables[0].columns.length - 1);
  const sums = new Float64Array(row.length);
  let count = 0;
  for (const table of tables) {
    const lines = new NumericLines(table, labelAt);
    for await (const block of lineBlocks(table.file, reading)) {
      for (lines.start(block); lines.hasRow(); count++) {
        if (!lines.readRow(row, 0)) return undefined;
        if (table.hasHeader) addInto(sums, row);
      }
    }
  }
  return count > 0 ? sums.map((sum) => sum / count) : undefined;
}

async function* denseBatches(
  tables: readonly DelimitedTable[],
  labelAt: number,
  reading: Reading,
): AsyncGenerator<Batch> {
  const writer = new DenseWriter(tables[0].columns.length - 1);
  for (const table of tables) {
    const lines = new NumericLines(table, labelAt);
    const part = partNamed(table.name);
    for await (const block of lineBlocks(table.file, reading)) {
      for (lines.start(block); lines.hasRow(); ) {
        lines.readRow(writer.data, writer.offset);
        reading.labels.add(wholeNumberLabel(lines.label), part);
        if (writer.endRow()) yield writer.take();
      }
    }
  }
  if (writer.count > 0) yield writer.take();
}
