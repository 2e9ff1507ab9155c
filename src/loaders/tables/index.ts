import type { DataFile } from '../bytes/data-file.js';
import { inTurn } from '../in-turn.js';
import type { Reading } from '../reading.js';
import type { TextFile } from '../text/text-file.js';
import type { Rows } from '../types.js';
import { openDelimited } from './delimited.js';
import { jsonTable } from './json.js';
import { readNumericCsv } from './numeric-csv.js';
import { readTables } from './read-tables.js';
import { xlsxTable } from './xlsx.js';

export async function readCsv(files: readonly TextFile[], reading: Reading): Promise<Rows> {
  const tables = await inTurn(files, (file) => openDelimited(file, reading));
  const mayBeNumeric = reading.options.like?.shape.kind !== 'table';
  return (mayBeNumeric && (await readNumericCsv(tables, reading))) || readTables(tables, reading);
}

export function readJson(files: readonly TextFile[], reading: Reading): Promise<Rows> {
  return readTables(
    files.map((file) => jsonTable(file, reading)),
    reading,
  );
}

export async function readXlsx(files: readonly DataFile[], reading: Reading): Promise<Rows> {
  return readTables(await inTurn(files, (file) => xlsxTable(file, reading)), reading);
}
