import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { pack } from 'tar-stream';
import { describe, expect, test } from 'vitest';
import { decodeImage, readFiles } from '../../src/loaders/index.js';
import { picture, pictureFolders, tarOf, temporaryFiles, zipOf } from '../support/files.js';
import { read, refusal, tally } from './helpers.js';

const write = temporaryFiles();
const pictures = await pictureFolders(2);
const renamed = (rename) =>
  Object.fromEntries(Object.entries(pictures).map(([name, bytes]) => [rename(name), bytes]));
const readZip = async (files, options?) => read(write('a.zip', await zipOf(files)), options);
const readNames = async (names: string[]) =>
  read(write('a.tar', await tarOf(Object.fromEntries(names.map((name) => [name, 'words'])))));

describe('a folder for each class', () => {
  test.each(
    Object.entries({
      zip: () => zipOf(pictures),
      tar: () => tarOf(pictures),
      'tar.gz': async () => gzipSync(await tarOf(renamed((name) => `./${name}`))),
      'a plain folder': () => pictures,
      'wrappers and litter': () =>
        zipOf({
          ...renamed((name) => `x/y/${name}`),
          'x/y/README.txt': 'a',
          'x/y/bar/Thumbs.db': 'a',
          '__MACOSX/x/y/bar/._0.png': 'a',
          'x/.cache/0.png': pictures['bar/0.png'],
        }),
      'backslashes and no endings': () =>
        tarOf(renamed((name) => name.replace('/', '\\').replace('.png', ''))),
    }),
  )('%s', async (_, make) => {
    const { items, names, shape } = await read(write('data', await make()));
    expect(names).toEqual(['bar', 'bar', 'disc', 'disc', 'post', 'post']);
    expect(items).toEqual(
      await Promise.all(Object.values(pictures).map((bytes) => decodeImage(bytes, shape))),
    );
  });

  test('files sent one by one are placed by their names', async () => {
    const files = Object.entries(pictures).map(([name, bytes]) => ({ name, path: write('upload', bytes) }));
    expect((await readFiles(files, {}, () => {})).labels.classes).toEqual(['bar', 'disc', 'post']);
  });

  test('texts may each have their own encoding', async () => {
    const { items, names } = await readZip({
      'cafe\u0301/1': iconv.encode('crème brûlée', 'latin1'),
      'café/2': iconv.encode('crème', 'utf-16'),
      'b/3': '\ufeffnaïve',
    });
    expect([items, names]).toEqual([
      ['crème brûlée', 'crème', 'naïve'],
      ['café', 'café', 'b'],
    ]);
  });
});

test.each([
  [['d/train/a/1', 'd/train/b/1', 'd/test/a/1'], 'a b a', 1],
  [['news-train/a/1', 'news-train/b/1', 'news-test/b/1'], 'a b b', 1],
  [['seg_train/seg_train/a/1', 'seg_test/seg_test/b/1'], 'a b', 1],
  [['train/a/1', 'val/a/1', 'val/b/1'], 'a a b', 2],
  [['train/a/1', 'val/a/1', 'test/b/1'], 'a a b', 1],
  [['a/train/1', 'a/test/1', 'b/train/1'], 'a a b', 1],
  [['train/a/1', 'train/b/1', 'test/1'], 'a b', undefined],
  [['train/1', 'plane/1'], 'train plane', undefined],
  [['v/train/1'], 'train', undefined],
  [['train/x/1', 'plane/x/1'], 'train plane', undefined],
  [['train/train/1', 'train/plane/1', 'test/train/1'], 'train plane train', 1],
  [['a/2020/1', 'a/2021/1', 'b/1'], 'a a b', undefined],
  [['valid/1', 'invalid/1'], 'valid invalid', undefined],
  [['__proto__/1', 'constructor/1'], '__proto__ constructor', undefined],
])('%j has the labels %s', async (entries, labels, testRows) => {
  const { names, split } = await readNames(entries);
  expect([names.join(' '), split?.test.data.count]).toEqual([labels, testRows]);
});

test('an archive without class folders is refused', async () => {
  for (const names of [
    ['1', '2'],
    ['train/1', 'test/1'],
  ])
    expect(await refusal(readNames(names))).toContain('class folders');
  expect(await refusal(readZip({}))).toContain('class folders');
});

test('pictures of mixed sizes get one size, which shape can set', async () => {
  const files = {
    'a/1.jpg': await picture('bar', { height: 300, width: 400 }).jpeg().toBuffer(),
    'a/2.jpg': await picture('bar', { height: 400, width: 300 }).jpeg().toBuffer(),
    'b/1.png': await picture('disc').toColourspace('b-w').png().toBuffer(),
  };
  const { shape, said } = await readZip(files);
  expect(shape).toEqual({ kind: 'image', height: 64, width: 64, channels: 3 });
  expect(said).toContain('resized to 64x64');
  expect((await readZip(files, { shape: '8x16x1' })).shape).toEqual({
    kind: 'image',
    height: 8,
    width: 16,
    channels: 1,
  });
});

test('unreadable pictures are skipped and named', async () => {
  const heic = Buffer.from('\0\0\0\x18ftypheic\0\0\0\0', 'latin1');
  const { names, said } = await readZip({
    'bar/cut.png': pictures['bar/0.png'].slice(0, 90),
    ...pictures,
    'disc/phone.heic': heic,
  });
  expect(tally(names)).toEqual({ bar: 2, disc: 2, post: 2 });
  expect(said).toMatch(/cut\.png.*phone\.heic: The HEIC format/);
  expect(await refusal(readZip({ 'a/1.heic': heic, 'b/1.heic': heic }))).toContain('HEIC');
});

test('names are only labels: nothing is written, and no link is followed', async () => {
  const tar = pack();
  tar.entry({ name: '../a/escaped' }, 'one');
  tar.entry({ name: '/b/2' }, 'two');
  tar.entry({ name: 'b/link', type: 'symlink', linkname: write('private', 'not for the data set') });
  tar.finalize();
  const path = write('a.tar', await buffer(tar));
  expect((await read(path)).items).toEqual(['one', 'two']);
  expect(existsSync(join(dirname(path), '../a'))).toBe(false);
});

test('a damaged archive is refused', async () => {
  const [zip, tar] = [await zipOf({ 'a/1': 'x'.repeat(99), 'b/1': 'y' }), await tarOf(pictures)];
  const flipped = Buffer.from(zip);
  flipped[flipped.indexOf('a/1') + 5] ^= 1;
  for (const bytes of [zip.subarray(0, -30), flipped, tar.subarray(0, 600), gzipSync(tar).subarray(0, -40)])
    expect(await refusal(read(write('a', bytes)))).toContain('damaged or cut short');
});
