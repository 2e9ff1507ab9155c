import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { cutOffDatabase, runSql } from '../support/postgres.js';
import { switchModel } from './models.js';
import { startService } from './service.js';

const OFF = { vector: [0, 0] };
const ON = { vector: [1, 0] };
const SOON = { timeout: 30_000 };

let service;
let replica;
beforeAll(async () => {
  service = await startService();
  replica = await service.replica();
});
afterAll(async () => {
  await replica.close();
  await service.close();
});

/** Version n answers OFF with `vn`, and all answer ON alike. */
async function addVersions(name, count) {
  for (let version = 1; version <= count; version++)
    await service.add(name, await switchModel([`v${version}`, 'on']));
}

function move(name, target) {
  return service.api.put(`/models/${name}/aliases/production`).send(target).expect(200);
}

function expectVersion(server, name, version) {
  return vi.waitFor(async () => expect((await server.predict(name, OFF)).version).toBe(version), SOON);
}

test('200 alias moves under load lose no request, and each answer names the version that made it', async () => {
  await addVersions('moving', 3);
  let isMoving = true;
  const answers = [];
  const callers = [service, replica].map(async (server) => {
    while (isMoving) answers.push(await server.predict('moving', OFF));
  });
  try {
    for (let step = 1; step <= 200; step++) {
      const version = 1 + (step % 3);
      await move('moving', { version });
      expect((await service.predict('moving', OFF)).version).toBe(version);
    }
  } finally {
    isMoving = false;
    await Promise.all(callers);
  }
  expect(answers.filter(({ status, label, version }) => status !== 200 || label !== `v${version}`)).toEqual(
    [],
  );
  expect(new Set(answers.map(({ version }) => version)).size).toBe(3);
  await expectVersion(replica, 'moving', 3);
}, 300_000);

test('a version that cannot be loaded leaves the alias where it was', async () => {
  await addVersions('broken', 2);
  await service.store.blobs.delete((await service.store.versions.get('broken', 2)).artifact);
  await service.api.put('/models/broken/aliases/production').send({ version: 2 }).expect(503);
  expect((await service.store.aliases.get('broken', 'production')).version).toBe(1);
  // Another replica, which could load it, moves the alias.
  await service.store.aliases.set('broken', 'production', { version: 2 });
  await service.serving.refresh('broken');
  expect(await service.predict('broken', OFF)).toMatchObject({ status: 200, version: 1 });
  await service.store.models.delete('broken');
});

test('a canary gets its share, and a shadow its agreement', async () => {
  await addVersions('trial', 3);
  await move('trial', { version: 1, canary: { version: 2, share: 0.2 }, shadow: 3 });
  const versions = [];
  for (let call = 0; call < 100; call++)
    versions.push((await service.predict('trial', call % 4 ? ON : OFF)).version);
  const canaries = versions.filter((version) => version === 2).length;
  expect(Math.abs(canaries - 20)).toBeLessThanOrEqual(2);
  expect(versions).not.toContain(3);
  await vi.waitFor(async () => {
    expect((await service.api.get('/models/trial/rollout')).body).toMatchObject({
      requests: 100 - canaries,
      canary: { version: 2, requests: canaries },
      shadow: { version: 3, agreed: 75, disagreed: 25, agreement: 0.75 },
    });
  }, SOON);
  const series =
    'lintel_shadow_instances_total{model="trial",alias="production",version="3",outcome="agreed"}';
  expect(await service.metric(series)).toBe(75);
});

test('a shadow that cannot read the request does not harm the answer', async () => {
  await addVersions('wider', 1);
  await service.add('wider', await switchModel(['a', 'b'], 3));
  await move('wider', { version: 1, shadow: 2 });
  expect((await service.predict('wider', OFF)).label).toBe('v1');
  const { shadow } = (await service.api.get('/models/wider/rollout')).body;
  expect(shadow).toMatchObject({ failed: 1, agreement: null });
});

test('a deleted model leaves every replica, with its metrics', async () => {
  await addVersions('gone', 1);
  await expectVersion(replica, 'gone', 1);
  await service.api.delete('/models/gone?all=true').expect(204);
  expect((await service.predict('gone', OFF)).status).toBe(404);
  await vi.waitFor(async () => {
    expect((await replica.api.get('/metrics')).text).not.toContain('"gone"');
    expect((await replica.predict('gone', OFF)).status).toBe(404);
  }, SOON);
});

test('a new replica has loaded the aliased versions, and no others', async () => {
  await addVersions('warm', 3);
  await move('warm', { version: 1, shadow: 3 });
  const fresh = await service.replica();
  const { text } = await fresh.api.get('/metrics');
  await fresh.close();
  expect(text.match(/(?<=^lintel_queue_requests\{model="warm",version=")\d/gm).sort()).toEqual(['1', '3']);
});

test('serving goes on while Postgres is down, and catches up with a move that it did not hear of', async () => {
  await addVersions('outage', 2);
  await expectVersion(replica, 'outage', 1);
  await runSql(service.store.settings.databaseUrl, "UPDATE aliases SET version = 2 WHERE model = 'outage'");
  const restore = await cutOffDatabase(service.store.settings.databaseUrl);
  try {
    expect(await service.predict('outage', OFF)).toMatchObject({ status: 200, version: 1 });
    expect(await service.predict('outage@2', OFF)).toMatchObject({ status: 200, version: 2 });
    const unknown = await service.predict('unheard-of', OFF);
    expect([unknown.status, unknown.headers.get('retry-after')]).toEqual([503, '1']);
    await service.api.get('/metrics').expect(200);
  } finally {
    await restore();
  }
  await expectVersion(service, 'outage', 2);
  await expectVersion(replica, 'outage', 2);
});
