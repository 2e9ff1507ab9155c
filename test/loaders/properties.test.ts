import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { firstNonFinite } from '../../src/core/data/arrays.js';
import { bytesOf } from '../../src/core/data/batch.js';
import { LintelError } from '../../src/core/errors.js';
import { dataFormats, decodeImage, decodeText, readFiles, readInstance } from '../../src/loaders/index.js';
import { NumberScanner } from '../../src/loaders/vectors/number-scanner.js';
import {
  cifarRecord,
  csvOf,
  idxOf,
  messageRows,
  picture,
  pictureFolders,
  tarOf,
  temporaryFiles,
  xlsxOf,
  zipOf,
} from '../support/files.js';
import { read } from './helpers.js';

const write = temporaryFiles();
const path = write('data', '');
const runs = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 60) };
const timeout = 30_000 + 100 * runs.numRuns;
const readText = (content, options?) => {
  writeFileSync(path, content);
  return read(path, options);
};
const onlyLintelErrors = (error) => expect(error instanceof LintelError ? 'refused' : error).toBe('refused');

describe('what is written is read back', { timeout }, () => {
  test('numbers, exactly as Number reads them', () => {
    const spelling = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
      fc.stringMatching(/^[+-]?\d{1,12}(\.\d{0,12})?([eE][+-]?\d{1,2})?$/),
    );
    fc.assert(
      fc.property(spelling, (text) =>
        Object.is(new NumberScanner(Buffer.from(`${text}\n`)).number(), Number(text)),
      ),
      { ...runs, numRuns: 2000 },
    );
  });

  test('texts as CSV and as JSON', async () => {
    const text = fc
      .string({ unit: fc.constantFrom(...'ab ,;\t"\n{}[]\\é語😀') })
      .map((middle) => `w${middle}w`);
    const rows = fc.array(fc.tuple(text, fc.constantFrom('x', 'y, z', '__proto__')), { minLength: 1 });
    const property = fc.asyncProperty(
      rows,
      fc.constantFrom(',', ';', '\t', 'json'),
      async (body, separator) => {
        const json = JSON.stringify(body.map(([text, label]) => ({ text, label })));
        const { items, names } = await readText(
          separator === 'json' ? json : csvOf([['text', 'label'], ...body], separator),
        );
        expect(items.map((item, row) => [item, names[row]])).toEqual(body);
      },
    );
    await fc.assert(property, runs);
  });

  test('vectors as LIBSVM and as CSV', async () => {
    const value = fc.oneof(
      fc.constant(0),
      fc.float({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
    );
    const rows = fc
      .integer({ min: 1, max: 24 })
      .chain((width) => fc.array(fc.array(value, { minLength: width, maxLength: width }), { minLength: 1 }));
    const property = fc.asyncProperty(rows, fc.boolean(), async (body, isSparse) => {
      const lines = body.map((row) =>
        isSparse ? `1 ${row.map((number, index) => `${index + 1}:${number}`).join(' ')}` : `1,${row}`,
      );
      const { data } = await readText(lines.join('\n'));
      expect(await data.collect()).toEqual(body.map((row) => Float32Array.from(row)));
    });
    await fc.assert(property, runs);
  });
});

const piece = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc
    .constantFrom(...'",;\t\n\r :#{}[]\\-.0\0', '1e999', '99999999999', '__proto__', 'null')
    .map((text) => Buffer.from(text)),
  fc.constant(Buffer.alloc(4, 255)),
);
const edits = fc.array(
  fc.tuple(fc.nat(), piece, fc.constantFrom('replace', 'replace', 'insert', 'remove', 'cut')),
  { minLength: 1, maxLength: 4 },
);

function damage(original, changes) {
  return changes.reduce((bytes, [position, added, how]) => {
    const at = position % (bytes.length + 1);
    const rest = { replace: at + added.length, insert: at, remove: at + 1, cut: bytes.length }[how];
    return Buffer.concat([
      bytes.subarray(0, at),
      how === 'remove' ? Buffer.of() : added,
      bytes.subarray(rest),
    ]);
  }, Buffer.from(original));
}

describe('a damaged file is read or refused, and nothing else', { timeout }, async () => {
  const wide = Array.from({ length: 3 }, (_, row) => Array.from({ length: 18 }, (_, column) => row * column));
  const samples = {
    CSV: csvOf(messageRows),
    table: 'a;b;c;label\n1,5;x;some words;p\n;y;;q\n',
    'wide CSV': csvOf(wide),
    JSON: '[{"a":1,"b":{"c":["x"]},"label":"p"},\n{"a":2.5,"label":"q\\"r"}]',
    LIBSVM: '+1 1:0.5 5:2e-1\n-1 qid:3 2:.9 # note\n',
    fastText: '__label__a one two\n__label__b three\n',
    IDX: idxOf([2, 2, 2], [1, 2, 3, 4, 5, 6, 7, 8]),
    'CIFAR-10': cifarRecord(3, [1, 2, 3]),
    gzip: gzipSync(csvOf(messageRows)),
    zip: await zipOf(await pictureFolders(1, 'x/', 4)),
    tar: await tarOf({ 'a/1': 'one', [`${'é'.repeat(60)}/2`]: 'two' }),
    xlsx: await xlsxOf({ Data: messageRows.slice(0, 3) }),
  };
  const labels = write('labels', idxOf([2], [0, 1]));

  test.each(Object.keys(samples))('%s', async (name) => {
    const format = fc.oneof(
      { weight: 3, arbitrary: fc.constant(undefined) },
      { weight: 1, arbitrary: fc.constantFrom(...dataFormats) },
    );
    const property = fc.asyncProperty(edits, format, async (changes, format) => {
      writeFileSync(path, damage(samples[name], changes));
      let rows = 0;
      await readFiles([{ path }, ...(name === 'IDX' ? [{ path: labels }] : [])], { format }, (batch) => {
        expect(firstNonFinite(batch.kind === 'sparse' ? batch.values : (batch.data ?? Uint8Array.of()))).toBe(
          -1,
        );
        expect(bytesOf(batch)).toBeLessThan(2 ** 20);
        rows += batch.count;
      }).then(({ count }) => expect(count).toBe(rows), onlyLintelErrors);
    });
    await fc.assert(property, runs);
  });

  test.each(['jpeg', 'png', 'webp', 'gif', 'tiff'] as const)('%s', async (format) => {
    const bytes = await picture('disc').toFormat(format).toBuffer();
    const property = fc.asyncProperty(edits, (changes) =>
      decodeImage(damage(bytes, changes), { height: 24, width: 24, channels: 3 }).then(
        ({ data }) => void expect(data).toHaveLength(1728),
        (error) => void onlyLintelErrors(error),
      ),
    );
    await fc.assert(property, runs);
  });

  test('any bytes as text, and any JSON as a record', async () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => typeof decodeText(bytes) === 'string'),
      runs,
    );
    const { input } = await readText(samples.table);
    const record = fc.dictionary(fc.constantFrom('a', 'b', 'c', '__proto__'), fc.jsonValue());
    await fc.assert(
      fc.asyncProperty(
        record,
        async (record) => void (await readInstance({ record }, input).catch(onlyLintelErrors)),
      ),
      runs,
    );
  });
});
