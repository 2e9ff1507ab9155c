import { afterAll, expect, test } from 'vitest';
import { openStore } from '../../src/store/index.js';
import { testSettings } from '../support/postgres.js';
import { addVersions, newVersion, refusal } from './fixtures.js';

const store = await openStore(await testSettings());
afterAll(() => store.close());

const versionAt = async (ref) => (await store.versions.resolve(ref)).version;

test('the first version gets production, which then moves only when asked', async () => {
  await addVersions(store, 'digits', 2);
  expect(await Promise.all(['digits', 'digits@latest', 'digits@2'].map(versionAt))).toEqual([1, 2, 2]);
  const promote = async (promote) =>
    (await store.versions.create(await newVersion(store, 'digits', { promote }))).aliases;
  expect(await promote(true)).toEqual(['production']);
  expect(await promote({ over: 1 })).toEqual([]);
  expect(await promote({ over: 3 })).toEqual(['production']);
  expect(await versionAt('digits')).toBe(5);
});

test('versions registered together get different numbers', async () => {
  const version = await newVersion(store, 'race');
  const created = await Promise.all(Array.from({ length: 12 }, () => store.versions.create(version)));
  expect(new Set(created.map(({ version }) => version)).size).toBe(12);
  expect(await versionAt('race')).toBe(1);
});

test('numbers are not reused after deleting a version or the model', async () => {
  await addVersions(store, 'again', 2);
  await store.versions.delete('again', 2);
  await addVersions(store, 'again', 1);
  expect(await versionAt('again@latest')).toBe(3);
  await store.models.delete('again');
  await expect(store.models.get('again')).rejects.toMatchObject(refusal('not-found', 'no model'));
  await addVersions(store, 'again', 1);
  expect(await versionAt('again')).toBe(4);
});

test('a version that an alias uses in any role cannot be deleted', async () => {
  await addVersions(store, 'held', 3);
  await store.aliases.set('held', 'production', {
    version: 1,
    canary: { version: 2, share: 0.1 },
    shadow: 3,
  });
  for (const version of [1, 2, 3]) {
    await expect(store.versions.delete('held', version)).rejects.toMatchObject(
      refusal('conflict', 'production'),
    );
  }
  await store.aliases.delete('held', 'production');
  await store.versions.delete('held', 1);
  expect((await store.models.get('held')).versions.map(({ version }) => version)).toEqual([2, 3]);
});

test('each rollback goes one step further back, past deleted versions', async () => {
  await addVersions(store, 'steps', 4);
  for (const version of [2, 3, 4, 4]) await store.aliases.set('steps', 'production', { version });
  await store.versions.delete('steps', 2);
  expect(await store.aliases.previous('steps', 'production')).toEqual({ version: 3 });
  expect((await store.aliases.rollback('steps', 'production')).version).toBe(3);
  expect((await store.aliases.rollback('steps', 'production')).version).toBe(1);
  await expect(store.aliases.rollback('steps', 'production')).rejects.toMatchObject(refusal('conflict'));
  const { items } = await store.aliases.history('steps', 'production');
  expect(items.map(({ action, version }) => `${action} ${version}`).join()).toBe(
    'rollback 1,rollback 3,set 4,set 3,set 2,set 1',
  );
});

test('lists are paged', async () => {
  await addVersions(store, 'paged', 3);
  const first = await store.versions.list('paged', { limit: 2 });
  const second = await store.versions.list('paged', { limit: 2, cursor: first.next });
  expect([...first.items, ...second.items].map(({ version }) => version)).toEqual([3, 2, 1]);
  expect(second.next).toBeNull();
  await expect(store.versions.list('paged', { cursor: 'x' })).rejects.toMatchObject(refusal('invalid-data'));
  const { next } = await store.models.list({ limit: 1 });
  expect((await store.models.list({ cursor: next })).items).toEqual((await store.models.all()).slice(1));
});

test('odd names and numbers are refused as such', async () => {
  await addVersions(store, '__proto__', 1);
  expect(await versionAt('__proto__')).toBe(1);
  for (const ref of ['a\0b', '__proto__@\0', '__proto__@99999999999', '__proto__@0', '\ud800']) {
    await expect(versionAt(ref)).rejects.toMatchObject(refusal('not-found'));
  }
  for (const alias of ['latest', '7', 'a@b', '\0']) {
    await expect(store.aliases.set('__proto__', alias, { version: 1 })).rejects.toMatchObject(
      refusal('invalid-data'),
    );
  }
  await expect(store.aliases.set('__proto__', 'next', { version: 2 ** 40 })).rejects.toMatchObject(
    refusal('not-found'),
  );
});
