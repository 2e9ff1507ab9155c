import { existsSync, mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { openStore } from '../../src/store/index.js';
import { removeStaleEntries } from '../../src/store/stale-entries.js';
import { testFolder, testSettings } from '../support/postgres.js';
import { addDataset, addJob, addVersions, newEvaluation, newVersion, OUTCOMES, refusal } from './fixtures.js';

const store = await openStore(await testSettings());
afterAll(() => store.close());

const put = (text) => store.blobs.put(Buffer.from(text));

async function ageBlobs(seconds = 86_400) {
  const time = new Date(Date.now() - 1000 * seconds);
  for await (const { hash } of store.blobs.list()) utimesSync(await store.blobs.path(hash), time, time);
}

test('only old blobs that nothing names are collected', async () => {
  const [kept, twin] = [await addDataset(store), await addDataset(store)];
  await addVersions(store, 'news', 1);
  const evaluation = await store.evaluations.create(await newEvaluation(store));
  await store.datasets.delete(twin.id);
  const [orphan, renewed] = [await put('orphan'), await put('renewed')];
  await ageBlobs();
  await put('renewed');
  expect(await store.collectBlobs()).toBe(1);
  expect(await store.blobs.writtenAt(orphan)).toBeUndefined();
  await store.blobs.get(renewed);
  await store.blobs.get((await store.versions.get('news')).artifact);
  expect(await (await store.datasets.open(kept.id)).data.collect()).toEqual(['a', 'b', 'c']);
  expect(await store.evaluations.outcomes(evaluation.id)).toEqual(OUTCOMES);
  await store.blobs.delete(renewed);
});

test('what an unfinished job has written stays until it ends', async () => {
  const { id } = await addJob(store);
  await store.database.query((db) => db.job.update({ where: { id }, data: { createdAt: new Date(0) } }));
  await put('checkpoint');
  await ageBlobs();
  expect(await store.collectBlobs()).toBe(0);
  await store.jobs.cancel(id);
  expect(await store.collectBlobs()).toBe(1);
});

test('a row that races with the collection has its blob, or is refused', async () => {
  for (let round = 0; round < 8; round++) {
    const version = await newVersion(store, `race-${round}`);
    await ageBlobs();
    const later = new Promise((resolve) => setTimeout(resolve, 4 * round));
    const [created] = await Promise.allSettled([
      later.then(() => store.versions.create(version)),
      store.collectBlobs(),
    ]);
    const isThere = (await store.blobs.writtenAt(version.artifact)) !== undefined;
    expect(created).toMatchObject(
      isThere ? { status: 'fulfilled' } : { reason: refusal('unavailable', 'collected') },
    );
  }
});

test('nothing is collected from storage that two databases use', async () => {
  const other = await openStore(await testSettings({ LINTEL_STORAGE: store.settings.storage }));
  await addDataset(other, { data: ['d', 'e', 'f'] });
  await ageBlobs();
  expect([await store.collectBlobs(), await other.collectBlobs()]).toEqual([0, 0]);
  await other.close();
});

test('a temporary folder stays while anything in it changes', async () => {
  const scratch = testFolder();
  for (const name of ['idle', 'busy']) {
    mkdirSync(join(scratch, name));
    writeFileSync(join(scratch, name, 'file'), '');
    utimesSync(join(scratch, name), 0, 0);
  }
  utimesSync(join(scratch, 'idle', 'file'), 0, 0);
  await removeStaleEntries(scratch, 3_600_000);
  expect(['idle', 'busy'].map((name) => existsSync(join(scratch, name)))).toEqual([false, true]);
});
