import { limitExceeded } from '../../core/limits.js';
import { zipArchive } from '../archives/zip.js';
import type { DataFile } from '../bytes/data-file.js';
import { isZip } from '../bytes/signatures.js';
import { damaged, invalid, listNames, quote, unsupported } from '../messages.js';
import { Reading } from '../reading.js';
import { gridOf, namesLabel } from './header.js';
import type { Row, Table } from './table.js';

const MOST_WORKBOOK_ENTRIES = 2000;
const SAMPLE_ROWS = 100;

/** A workbook is a zip too. */
export async function isWorkbook(file: DataFile, reading: Reading): Promise<boolean> {
  let count = 0;
  // A reading of its own, so that these entries do not count twice as unpacked bytes.
  for await (const { name } of zipArchive(file, new Reading({ limits: reading.limits })).entries()) {
    if (name === 'xl/workbook.xml') return true;
    if (name === 'content.xml' || name === 'word/document.xml' || name === 'xl/workbook.bin')
      throw unsupported(
        `${file.name} is an OpenDocument, Word or xlsb file, which is not supported. Save it as xlsx or CSV.`,
      );
    if (++count === MOST_WORKBOOK_ENTRIES) break;
  }
  return false;
}

/** The first sheet with a label column, or else the first with rows. A workbook is read whole. */
export async function xlsxTable(file: DataFile, reading: Reading): Promise<Table> {
  if (!isZip(file.head))
    throw invalid(`${file.name} is not an xlsx workbook. Leave out format to have it detected.`);
  await requireSmall(file, reading);
  const { default: readWorkbook } = await import('read-excel-file/node');
  const workbook = await readWorkbook(file.path as string, { trim: false }).catch((error: unknown) => {
    throw damaged(file.name, 'an xlsx workbook', error);
  });
  const sheets = workbook
    .map(({ sheet, data }) => ({
      sheet,
      rows: data.map((cells, row): Row => ({ line: row + 1, cells: cells.map(cellText) })),
    }))
    .filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0) throw invalid(`${file.name} is empty. Expected labelled rows.`);
  const chosen =
    sheets.find(({ rows }) => rows.slice(0, SAMPLE_ROWS).some((row) => namesLabel(row, reading))) ??
    sheets[0];
  const others = sheets.filter((sheet) => sheet !== chosen).map(({ sheet }) => sheet);
  if (others.length > 0)
    reading.warnings.add(
      `Read the sheet ${quote(chosen.sheet)} of ${file.name}, and not ${listNames(others)}.`,
    );
  return gridOf(file.name, chosen.rows.slice(0, SAMPLE_ROWS), () => [chosen.rows], reading);
}

function cellText(value: unknown): string {
  if (!(value instanceof Date)) return String(value ?? '');
  return Number.isNaN(value.getTime()) ? '' : value.toISOString().replace(/T00:00:00\.000Z$|\.000Z$/, '');
}

/** The library trusts the sizes and cell addresses that a file states, so they are checked first. */
async function requireSmall(file: DataFile, reading: Reading): Promise<void> {
  const { limits } = reading;
  const tooLarge = (): Error =>
    limitExceeded(
      limits,
      'workbookBytes',
      `The workbook ${file.name} unpacks to too many bytes (CSV has no such limit)`,
    );
  let total = 0;
  for await (const entry of zipArchive(file, reading).entries()) {
    if (!/\.(xml|rels)$/.test(entry.name)) continue;
    total += entry.size;
    if (total > limits.workbookBytes) throw tooLarge();
    let [rows, columns, tail] = [0, 0, ''];
    for await (const chunk of entry.chunks()) {
      const text = tail + chunk.toString('latin1');
      for (const [, letters, row] of text.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)/g)) {
        rows = Math.max(rows, Number(row));
        columns = Math.max(
          columns,
          [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
        );
      }
      tail = text.slice(-64);
    }
    if (8 * rows * Math.max(8, columns) > limits.workbookBytes) throw tooLarge();
  }
}
