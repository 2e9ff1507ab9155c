import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import { limitExceeded } from '../../core/limits.js';
import { pathParts } from '../archives/archive.js';
import { zipArchive } from '../archives/zip.js';
import { type DataFile, readStart } from '../bytes/data-file.js';
import { isZip } from '../bytes/signatures.js';
import { damaged, invalid, listNames, quote, unsupported } from '../messages.js';
import { Reading } from '../reading.js';
import { gridOf, namesLabel } from './header.js';
import { type Row, SAMPLE_ROWS, type Table } from './table.js';

const MOST_WORKBOOK_ENTRIES = 2000;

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
  const copy = await checkedCopy(file, reading);
  const { default: readWorkbook } = await import('read-excel-file/node');
  const workbook = await readWorkbook(copy, { trim: false }).catch((error: unknown) => {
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

/**
 * The library trusts the sizes and cell addresses that a file states. So it gets a new zip, of only those parts that
 * were unpacked and checked here.
 */
async function checkedCopy(file: DataFile, reading: Reading): Promise<Buffer> {
  const { limits } = reading;
  const copy = new ZipFile();
  let total = 0;
  const count = (bytes: number): void => {
    total += bytes;
    if (total <= limits.workbookBytes) return;
    throw limitExceeded(
      limits,
      'workbookBytes',
      `The workbook ${file.name} unpacks to too many bytes (CSV has no such limit)`,
    );
  };
  for await (const entry of zipArchive(file, reading).entries()) {
    const name = pathParts(entry.name).join('/');
    if (!/^xl\/.{1,200}\.(xml|rels)$/.test(name)) continue;
    count(entry.size);
    const xml = await readStart(entry.chunks(), entry.size + 1);
    count(gridBytes(xml.toString('latin1')));
    copy.addBuffer(xml, name, { compress: false });
  }
  copy.end();
  return buffer(copy.outputStream);
}

/** The memory that a sheet takes as a full grid, up to its farthest row and column. */
function gridBytes(xml: string): number {
  let [rows, columns] = [0, 8];
  for (const [tag] of xml.matchAll(/[<:](?:row|c)\s[^<]*/g)) {
    for (const [, address] of tag.matchAll(/[\s:"']r\s*=\s*["']([^"']*)/g)) {
      const [, letters, row] = /^([A-Z]{0,3})(\d+)$/.exec(address) ?? [];
      if (!row) return Number.POSITIVE_INFINITY;
      rows = Math.max(rows, Number(row));
      columns = Math.max(
        columns,
        [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
      );
    }
  }
  return 8 * rows * columns;
}
