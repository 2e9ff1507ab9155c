import { readFile, utimes, writeFile } from 'node:fs/promises';
import { afterAll, describe, expect, test } from 'vitest';
import { hashBytes } from '../../src/store/blobs/blobs.js';
import { FolderBlobs } from '../../src/store/blobs/folder-blobs.js';
import { S3Blobs } from '../../src/store/blobs/s3-blobs.js';
import { testFolder } from '../support/postgres.js';
import { startS3 } from '../support/s3.js';
import { refusal } from './fixtures.js';

const s3 = await startS3();
afterAll(() => s3.close());

const inS3 = (prefix, bytes = 2 ** 30) =>
  new S3Blobs(`s3://lintel/${prefix}`, { folder: testFolder(), bytes }, s3.config);
const textOf = (bytes) => Buffer.from(bytes).toString();

async function hashesIn(blobs) {
  const hashes = [];
  for await (const { hash } of blobs.list()) hashes.push(hash);
  return hashes;
}

describe.each([
  ['a folder', new FolderBlobs(testFolder())],
  ['S3', inS3('a/b')],
])('blobs in %s', (_, blobs) => {
  test('are named by their content', async () => {
    const hash = await blobs.put(Buffer.from('one'));
    expect([hash, await blobs.put(Buffer.from('one'))]).toEqual([hashBytes('one'), hash]);
    expect(textOf(await blobs.get(hash))).toBe('one');
    expect(await readFile(await blobs.path(hash), 'utf8')).toBe('one');
    expect(await hashesIn(blobs)).toEqual([hash]);
    await blobs.delete(hash);
    expect(await blobs.writtenAt(hash)).toBeUndefined();
    await expect(blobs.path(hash)).rejects.toMatchObject(refusal('unavailable', 'LINTEL_STORAGE'));
  });

  test('keep the work areas of jobs apart', async () => {
    const [first, second] = [blobs.workArea('first'), blobs.workArea('second')];
    await first.put('../a', Buffer.from('1'));
    await second.put('../a', Buffer.from('2'));
    expect((await blobs.workAreas()).sort()).toEqual(['first', 'second']);
    await first.clear();
    expect([await first.has('../a'), await first.get('../a')]).toEqual([false, undefined]);
    expect([await second.has('../a'), textOf(await second.get('../a'))]).toEqual([true, '2']);
    await second.delete('../a');
    expect(await second.has('../a')).toBe(false);
  });

  test('know the databases that use them', async () => {
    expect(await blobs.claim('a')).toEqual(['a']);
    expect(await blobs.claim('b')).toEqual(['a', 'b']);
  });
});

test('a damaged blob is refused, and mended by putting it again', async () => {
  const blobs = new FolderBlobs(testFolder());
  const hash = await blobs.put(Buffer.from('whole'));
  await writeFile(await blobs.path(hash), 'wh0le');
  await expect(blobs.get(hash)).rejects.toMatchObject(refusal('unavailable', 'damaged'));
  await blobs.put(Buffer.from('whole'));
  expect(textOf(await blobs.get(hash))).toBe('whole');
});

test('a worker keeps what it has fetched from S3, until its cache is over budget', async () => {
  const [writer, worker] = [inS3('shared'), inS3('shared', 1)];
  const hash = await writer.put(Buffer.from('partition'));
  const path = await worker.path(hash);
  await writer.delete(hash);
  await worker.tidy();
  expect(textOf(await worker.get(hash))).toBe('partition');
  await utimes(path, 0, 0);
  await worker.tidy();
  await expect(worker.path(hash)).rejects.toMatchObject(refusal('unavailable'));
});
