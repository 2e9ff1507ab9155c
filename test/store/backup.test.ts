import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { backUp } from '../../src/store/backup/back-up.js';
import { restore } from '../../src/store/backup/restore.js';
import { openStore } from '../../src/store/index.js';
import { testFolder, testSettings } from '../support/postgres.js';
import { addDataset, addJob, addVersions, newEvaluation } from './fixtures.js';

const source = await openStore(await testSettings());
const backup = testFolder();
afterAll(() => source.close());

beforeAll(async () => {
  await addDataset(source, { name: 'line\nbreak \0 \u2028 \ud800 \\u0000' });
  await addVersions(source, 'news', 3);
  await source.versions.delete('news', 3);
  await backUp(source.settings, backup);
  await source.aliases.set('news', 'production', { version: 2, canary: { version: 1, share: 0.1 } });
  await source.evaluations.create(await newEvaluation(source));
  await source.keys.create({ name: 'site', scope: 'read' });
  for (let job = 0; job < 25; job++) await addJob(source);
  await backUp(source.settings, backup);
});

function contentsOf(store) {
  const lists = [store.datasets, store.jobs, store.models, store.evaluations, store.keys].map((each) =>
    each.list(),
  );
  return Promise.all([...lists, store.versions.list('news'), store.aliases.history('news', 'production')]);
}

test('a restored store holds the same, and goes on from there', async () => {
  const settings = await testSettings();
  expect(await restore(settings, backup)).toMatchObject({ blobs: 4 });
  const restored = await openStore(settings);
  expect(await contentsOf(restored)).toEqual(await contentsOf(source));
  const [dataset] = (await restored.datasets.list()).items;
  expect(await (await restored.datasets.open(dataset.id)).data.collect()).toEqual(['a', 'b', 'c']);
  await addVersions(restored, 'news', 1);
  expect((await restored.versions.get('news', 'latest')).version).toBe(4);
  const { id } = await addJob(restored);
  expect((await restored.jobs.list()).items[0].id).toBe(id);
  await expect(restore(settings, backup)).rejects.toThrow('already has');
  await restored.close();
});

test('a damaged backup restores nothing', async () => {
  const settings = await testSettings();
  const damages = [
    (folder) => rmSync(join(folder, 'blobs'), { recursive: true }),
    (folder, file = join(folder, 'database.jsonl')) =>
      writeFileSync(file, readFileSync(file, 'utf8').replace(/\{"total.*\n/, '')),
  ];
  for (const damage of damages) {
    const folder = testFolder();
    cpSync(backup, folder, { recursive: true });
    damage(folder);
    await expect(restore(settings, folder)).rejects.toThrow('damaged');
  }
  expect(await restore(settings, backup)).toMatchObject({ blobs: 4 });
});

test('a home without a database is not taken for an empty one', async () => {
  await expect(backUp(await testSettings({ DATABASE_URL: '' }), testFolder())).rejects.toThrow('no database');
});
