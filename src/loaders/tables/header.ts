import { limitExceeded } from '../../core/limits.js';
import { hintsOf } from '../hints.js';
import { invalid, lineOf, plural, quote } from '../messages.js';
import type { Reading } from '../reading.js';
import { isMissing, parseEitherNumber } from './cells.js';
import { distinctNames, LABEL_NAMES, looseName, positionName } from './column-names.js';
import type { Row, Table } from './table.js';

const MOST_TITLE_ROWS = 30;

/** A table whose rows come straight from the lines of a file or sheet. */
export interface Grid extends Table {
  readonly firstLine: number;
}

/** The fences of a table that was copied from Markdown count as blank. */
export function isBlank({ cells }: Row): boolean {
  if (cells.length === 1 && cells[0].startsWith('```')) return true;
  return cells.every((cell) => cell.trim() === '');
}

export function isNumeric(cell: string): boolean {
  return !Number.isNaN(parseEitherNumber(cell.trim(), false));
}

export function namesLabel({ cells }: Row, { options }: Reading): boolean {
  const asked = [options.label, hintsOf(options.like).label].filter((name) => name && !isNumeric(name));
  const names = new Set([
    ...LABEL_NAMES.filter((name) => name !== 'y'),
    ...asked.map((name) => looseName(name as string)),
  ]);
  return cells.length > 1 && cells.some((cell) => cell.length < 200 && names.has(looseName(cell)));
}

/** The most common number of cells. */
export function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].reduce(
    (most, entry) => (entry[1] > most[1] || (entry[1] === most[1] && most[0] === 1) ? entry : most),
    [0, 0],
  )[0];
}

/** Finds titles and the header in the first rows, `sample`, and gives the table below them. */
export function gridOf(name: string, sample: readonly Row[], all: Table['rows'], reading: Reading): Grid {
  const rows = sample.filter((row) => !isBlank(row));
  if (rows.length === 0) throw invalid(`${name} is empty. Expected labelled rows.`);
  const start = firstTableRow(rows, reading);
  const first = rows[start];
  if (first.cells.length > reading.limits.tableColumns)
    throw limitExceeded(reading.limits, 'tableColumns', `${name} has too many columns`);
  if (start > 0)
    reading.warnings.add(
      `Skipped ${plural(start, 'title line')} of ${name}, from ${quote(rows[0].cells.join(' ').trim())}.`,
    );
  const hasHeader = isHeader(first, rows.slice(start + 1), reading);
  const columns = hasHeader
    ? distinctNames(first.cells)
    : first.cells.map((_, position) => positionName(position));
  const firstLine = hasHeader ? first.line + 1 : first.line;
  const needed = first.cells.findLastIndex((cell) => cell.trim() !== '') + 1;
  const isData = (row: Row): boolean => {
    const { cells, line } = row;
    if (line < firstLine || isBlank(row)) return false;
    if (hasHeader && first.cells.every((cell, position) => cell.trim() === cells[position]?.trim()))
      return false;
    const fits =
      cells.length >= needed &&
      cells.every((cell, position) => position < columns.length || cell.trim() === '');
    if (fits) return true;
    if (cells.length === 1 && cells[0].startsWith('# ')) return false;
    const remedy =
      cells.length < needed ? 'Add the missing cells' : 'Put quotes around cells that hold the separator';
    throw invalid(
      `${lineOf({ name }, line)} has ${plural(cells.length, 'cell')}, but line ${first.line} has ${columns.length}. ${remedy}, or remove the line.`,
    );
  };
  async function* dataRows(): AsyncGenerator<readonly Row[]> {
    for await (const some of all()) yield some.filter(isData);
  }
  return { name, columns, hasHeader, firstLine, rows: dataRows };
}

function firstTableRow(rows: readonly Row[], reading: Reading): number {
  const filled = (row: Row): number => row.cells.filter((cell) => cell.trim() !== '').length;
  const width = usualWidth(rows);
  const fullest = Math.max(...rows.filter(({ cells }) => cells.length === width).map(filled));
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const named = top.findIndex((row) => filled(row) > Math.max(1, fullest / 2) && namesLabel(row, reading));
  const isTitle = (row: Row, position: number): boolean => {
    if (position < named && filled(row) < filled(rows[named])) return true;
    if (position === named || isNumeric(row.cells[0])) return false;
    return (
      filled(row) < 2 ||
      row.cells.length < width ||
      (row.cells[0].startsWith('#') && row.cells.length > width)
    );
  };
  return Math.max(
    0,
    top.findIndex((row, position) => !isTitle(row, position)),
  );
}

function isHeader(first: Row, below: readonly Row[], reading: Reading): boolean {
  const cells = first.cells.map((cell) => cell.trim());
  const column = (position: number): string[] => below.map((row) => row.cells[position]?.trim() ?? '');
  const isWord = (cell: string): boolean => !isMissing(cell) && !isNumeric(cell);
  const recurs = (cell: string, position: number): boolean => isWord(cell) && column(position).includes(cell);
  const headsNumbers = (cell: string, position: number): boolean =>
    isWord(cell) && column(position).some(isNumeric) && !column(position).some(isWord);
  const isRepeated = below.some((row) => row.cells.every((cell, position) => cell === first.cells[position]));
  if (namesLabel(first, reading) && (isRepeated || !cells.some(recurs) || !cells.some(isNumeric)))
    return true;
  const words = cells.filter(isWord).length;
  if (cells.some(headsNumbers) && (words > 1 || !cells.some(isNumeric))) return true;
  // pandas numbers the columns that have no name.
  if (cells.length > 8 && cells.every((cell, position) => cell === String(position))) return true;
  return !cells.some(isNumeric) && !cells.some(recurs);
}
