import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { limitVariable } from '../../src/core/limits.js';
import {
  idxOf,
  messageRows,
  pictureFolders,
  tarOf,
  temporaryFiles,
  xlsxOf,
  zipOf,
} from '../support/files.js';
import { read, refusal, within } from './helpers.js';

const write = temporaryFiles();
const long = 'x'.repeat(200);
const texts = { 'a/1': long, 'b/1': long, 'c/1': long };

test.each([
  ['unpackedBytes', 500, () => zipOf(texts)],
  ['unpackedBytes', 500, async () => gzipSync(await tarOf(texts))],
  ['archiveEntries', 2, () => zipOf(texts)],
  ['archiveEntries', 2, () => tarOf(texts)],
  ['archiveEntries', 2, () => texts],
  ['imagePixels', 500, async () => zipOf(await pictureFolders(1))],
  ['lineBytes', 100, () => zipOf(texts)],
  ['lineBytes', 100, () => `text,label\n${long},a\n`],
  ['lineBytes', 100, () => `text,label\n"${'x\n'.repeat(100)}",a\n`],
  ['lineBytes', 100, () => `1 1:1 # ${long}\n`],
  ['lineBytes', 100, () => `{"text":"${long}","label":1}`],
  ['featureIndex', 8, () => '1 9:1\n'],
  ['classes', 2, () => zipOf(texts)],
  ['jsonDepth', 3, () => '{"a":[[[1]]],"label":1}'],
  ['tableColumns', 3, () => 'a,b,c,label\n1,2,3,x\n'],
  ['tableColumns', 3, () => '{"a":1,"label":1}\n{"b":1,"label":1}\n{"c":1,"label":1}'],
  ['workbookBytes', 1000, () => xlsxOf({ Data: messageRows })],
])('%s of %i is enforced and named (%#)', async (name, value, make) => {
  const path = write('a', await make());
  expect(await refusal(read(path, within({ [name]: value })))).toContain(limitVariable(name));
  expect((await read(path)).items.length).toBeGreaterThan(0);
});

test('a second pass does not count as more unpacked bytes', async () => {
  expect((await read(write('a', await zipOf(texts)), within({ unpackedBytes: 600 }))).items).toHaveLength(3);
});

test('sizes that a small file only claims are refused at the defaults', async () => {
  const sheet = (inside) =>
    xlsxOf({ Data: [] }, { 'xl/worksheets/sheet1.xml': `<worksheet>${inside}</worksheet>` });
  const claims = [
    ['1 99999999999:1\n'],
    [idxOf([1, 60_000, 60_000], []), idxOf([1], [0])],
    [await sheet('<sheetData><row r="1000000"><c r="XFD1000000"><v>1</v></c></row></sheetData>')],
    [await sheet('<sheetData><row r="9e8"><c r="A&#57;00000000"><v>1</v></c></row></sheetData>')],
  ];
  for (const files of claims)
    expect(await refusal(read(files.map((content) => write('a', content))))).toContain('LINTEL_MAX_');
  expect(await refusal(read(write('a', '1 1:1\n'), { shape: '99999x99999' }))).toContain('LINTEL_MAX_');
});
