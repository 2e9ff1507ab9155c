import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import sharp from 'sharp';
import { pack } from 'tar-stream';
import { afterAll } from 'vitest';
import { ZipFile } from 'yazl';

/** File names, with folders, and their content. */
export type Files = Record<string, Buffer | string>;

/** Call it at the top of a test file. It gives a function that writes a file and returns its path. */
export function temporaryFiles() {
  const root = mkdtempSync(join(tmpdir(), 'lintel-files-'));
  let count = 0;
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  /** With `Files` as its content, `name` is a folder. */
  return (name: string, content: Buffer | string | Files): string => {
    const path = join(root, String(count++), name);
    const files = typeof content === 'string' || Buffer.isBuffer(content) ? { '': content } : content;
    for (const [inner, bytes] of Object.entries(files)) {
      mkdirSync(dirname(join(path, inner)), { recursive: true });
      writeFileSync(join(path, inner), bytes);
    }
    return path;
  };
}

export function zipOf(files: Files): Promise<Buffer> {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files))
    zip.addBuffer(Buffer.from(content), name, { mtime: new Date(2020, 0) });
  zip.end();
  return buffer(zip.outputStream);
}

export function tarOf(files: Files): Promise<Buffer> {
  const tar = pack();
  for (const [name, content] of Object.entries(files)) tar.entry({ name, mtime: new Date(0) }, content);
  tar.finalize();
  return buffer(tar);
}

export function csvOf(rows: readonly (readonly unknown[])[], separator = ',', lineEnd = '\n'): string {
  const cell = (text: string) =>
    /["\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
  return rows.map((row) => row.map((value) => cell(String(value ?? ''))).join(separator) + lineEnd).join('');
}

/** A workbook with a sheet for each entry. */
export function xlsxOf(
  sheets: Record<string, readonly (readonly unknown[])[]>,
  more: Files = {},
): Promise<Buffer> {
  const types = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const cell = (value: unknown, at: string) =>
    typeof value === 'number'
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${String(value).replace(/[<&]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</t></is></c>`;
  const row = (cells: readonly unknown[], index: number) =>
    `<row r="${index + 1}">${cells.map((value, column) => (value === null ? '' : cell(value, String.fromCharCode(65 + column) + (index + 1)))).join('')}</row>`;
  const names = Object.keys(sheets);
  const each = (write: (name: string, number: number) => string) =>
    names.map((name, index) => write(name, index + 1)).join('');
  return zipOf({
    'xl/workbook.xml': `<workbook xmlns:r="${types}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="rId${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, n) => `<Relationship Id="rId${n}" Type="${types}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/worksheets/sheet${index + 1}.xml`,
        `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData></worksheet>`,
      ]),
    ),
    ...more,
  });
}

/** An IDX file of unsigned bytes. */
export function idxOf(sizes: readonly number[], values: ArrayLike<number>): Buffer {
  const header = Buffer.alloc(4 + 4 * sizes.length);
  header.set([0, 0, 8, sizes.length]);
  for (const [axis, size] of sizes.entries()) header.writeUInt32BE(size, 4 + 4 * axis);
  return Buffer.concat([header, Uint8Array.from(values)]);
}

/** A CIFAR-10 record of one colour. */
export function cifarRecord(label: number, colour: readonly number[]): Buffer {
  return Buffer.concat([Buffer.of(label), ...colour.map((value) => Buffer.alloc(1024, value))]);
}

export const figures = ['bar', 'disc', 'post'] as const;
export type Figure = (typeof figures)[number];

/** A dark figure on white, to be finished with `.png().toBuffer()` or the like. Each `variant` differs a little. */
export function picture(figure: Figure, { height = 24, width = 24, variant = 0 } = {}) {
  const pixels = Buffer.alloc(height * width * 3, 255);
  for (let index = 0; index < height * width; index++) {
    const x = (index % width) / width - 0.45 - (variant % 5) / 50;
    const y = Math.floor(index / width) / height - 0.4 - (variant % 3) / 40;
    const isInside = { bar: Math.abs(y) < 0.12, post: Math.abs(x) < 0.12, disc: Math.hypot(x, y) < 0.3 }[
      figure
    ];
    if (isInside) pixels.set([20 + (variant % 40), 40, 90], 3 * index);
  }
  return sharp(pixels, { raw: { height, width, channels: 3 } });
}

/** PNGs in a folder for each figure, for `zipOf`, `tarOf` or a plain folder. */
export async function pictureFolders(perClass = 4, prefix = '', side = 24): Promise<Files> {
  const files: Files = {};
  for (const figure of figures) {
    for (let variant = 0; variant < perClass; variant++)
      files[`${prefix}${figure}/${variant}.png`] = await picture(figure, {
        variant,
        height: side,
        width: side,
      })
        .png()
        .toBuffer();
  }
  return files;
}

/** A header and nine messages of three classes, for `csvOf` or `xlsxOf`. */
export const messageRows = [
  ['text', 'label'],
  ['Rain all week, and the café roof leaks', 'weather'],
  ['A storm warning; stay in', 'weather'],
  ['Cold wind and rain at night', 'weather'],
  ['The soup costs €4 and is "homemade"', 'food'],
  ['Bread with cheese\nand a crème soup', 'food'],
  ['Fresh bread from Jürgen', 'food'],
  ['The night train is late', 'travel'],
  ['A ticket for the ferry, please', 'travel'],
  ['Which train goes to the ferry', 'travel'],
];
