import { limitExceeded } from '../../core/limits.js';
import { cleanName } from '../labels.js';
import { invalid, lineOf } from '../messages.js';
import type { Reading } from '../reading.js';
import type { TextFile } from '../text/text-file.js';
import { flattenRecord } from './flatten-record.js';
import { type JsonRecord, jsonRecords } from './json-values.js';
import type { Row, Table } from './table.js';

const SMALL_TABLE_CELLS = 10_000_000;

type Fields = JsonRecord['value'];

/** JSON Lines or a JSON list of records. Their fields are the columns. */
export function jsonTable(file: TextFile, reading: Reading): Table {
  const { limits } = reading;
  const columns: string[] = [];
  const positions = new Map<string, number>();
  let [recordCount, filled] = [0, 0];
  const positionOf = (key: string): number => {
    const name = positions.has(key) ? key : cleanName(key);
    if (!positions.has(name)) positions.set(name, columns.push(name) - 1);
    if (columns.length > limits.tableColumns)
      throw limitExceeded(limits, 'tableColumns', `${file.name} has too many different fields`);
    return positions.get(name) as number;
  };
  const toRow = ({ line, value }: JsonRecord): Row => {
    const cells: string[] = [];
    const fields = flattenRecord(value, limits, lineOf(file, line));
    for (const { name, cell } of fields) cells[positionOf(name)] = cell;
    filled += fields.length;
    if (++recordCount * columns.length > SMALL_TABLE_CELLS + 100 * filled)
      throw invalid(
        `${lineOf(file, line)}: the records have ${columns.length} different fields and share few of them. Send sparse features as LIBSVM.`,
      );
    return { line, cells };
  };
  async function* rows(): AsyncGenerator<Row[]> {
    [recordCount, filled] = [0, 0];
    // The first record is held back: if it is the only one, it may be the whole table.
    let first: JsonRecord | undefined;
    let count = 0;
    for await (const records of jsonRecords(file, reading)) {
      count += records.length;
      if (count === 1) first ??= records[0];
      else yield [...(first ? [first] : []), ...records].map(toRow);
      if (count > 1) first = undefined;
    }
    const line = first?.line ?? 1;
    if (first) yield unwrap(first.value).map((value) => toRow({ line, value }));
  }
  return { name: file.name, columns, hasHeader: true, isOpen: true, rows };
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** The records of `{"data": [{...}]}`, of `{"columns": [...], "data": [[...]]}`, or of an object of columns. */
function unwrap(whole: Fields): readonly Fields[] {
  const { columns, data } = whole;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray))
    return data.map((cells) =>
      Object.fromEntries(
        cells.map((cell, position) => [
          `${typeof columns[position] === 'object' ? position : columns[position]}`,
          cell,
        ]),
      ),
    );
  const entries = Object.entries(whole);
  const lists = entries
    .map(([, value]) => value)
    .filter(
      (value) =>
        Array.isArray(value) &&
        value.length > 0 &&
        value.every((item) => isObject(item) && !Array.isArray(item)),
    );
  if (lists.length === 1) return lists[0] as Fields[];
  if (entries.length < 2 || !entries.every(([, value]) => isObject(value))) return [whole];
  const records = new Map<string, [string, unknown][]>();
  for (const [name, column] of entries) {
    for (const [key, cell] of Object.entries(column as Fields)) {
      if (!records.has(key)) records.set(key, []);
      records.get(key)?.push([name, cell]);
    }
  }
  return [...records.values()].map((fields) => Object.fromEntries(fields));
}
