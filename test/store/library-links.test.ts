import { readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { linkLibraries } from '../../src/store/embedded/library-links.js';
import { temporaryFiles } from '../support/files.js';

const write = temporaryFiles();
const listOf = (link) => JSON.stringify([{ source: 'native/lib/libpq.so.5.18', target: `native/${link}` }]);

test('the links are made once, and survive a move', async () => {
  const folder = write('copy', { 'lib/libpq.so.5.18': 'code', 'pg-symlinks.json': listOf('lib/libpq.so.5') });
  expect([await linkLibraries(folder), await linkLibraries(folder)]).toEqual([true, true]);
  expect(readlinkSync(join(folder, 'lib/libpq.so.5'))).toBe('libpq.so.5.18');
  expect(readFileSync(join(folder, 'lib/libpq.so.5'), 'utf8')).toBe('code');
});

test('a link that cannot be made is reported', async () => {
  const folder = write('copy', {
    'lib/libpq.so.5.18': 'code',
    'pg-symlinks.json': listOf('gone/libpq.so.5'),
  });
  expect(await linkLibraries(folder)).toBe(false);
});
