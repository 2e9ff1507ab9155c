import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { bodyOf } from '../support/app.js';
import { importVersions, MISDESCRIBED_PIPE, PIPE } from './models.js';
import { checkedService, POINTS, refusal } from './service.js';

const { api, url, upload } = await checkedService({}, { worker: false });
const versionOf = async (ref) => (await bodyOf(api.get(`/models/${ref}`))).version;
const servedBy = async (ref) =>
  (await bodyOf(api.post(`/models/${ref}/predict`).send({ vector: [1, 0] }))).version;

describe('versions', () => {
  test('are found by every kind of ref, and listed in pages', async () => {
    await importVersions(api, 'refs', 3);
    await bodyOf(api.put('/models/refs/aliases/staging').send({ version: 2 }));
    const refs = ['refs', 'refs@production', 'refs@staging', 'refs%402', 'refs@latest'];
    expect(await Promise.all(refs.map(versionOf))).toEqual([1, 1, 2, 2, 3]);
    for (const ref of ['none', 'refs@4', 'refs@0', 'refs@99999999999', 'refs@other'])
      await refusal(api.get(`/models/${ref}`), 404);
    const page = await bodyOf(api.get('/models/refs/versions?limit=2'));
    expect(page.items).toMatchObject([{ version: 3 }, { version: 2, aliases: ['staging'] }]);
    expect(await bodyOf(api.get(`/models/refs/versions?cursor=${page.next}`))).toMatchObject({
      items: [{ version: 1 }],
      next: null,
    });
    expect((await bodyOf(api.get('/models'))).items).toMatchObject([
      { name: 'refs', latest: 3, versions: [1, 2, 3] },
    ]);
  });

  test('export the bytes that were imported', async () => {
    await importVersions(api, 'moved');
    const imported = await bodyOf(
      api.post('/models/moved/versions').attach('file', PIPE, 'a.pipe').field('promote', 'true'),
      201,
    );
    expect(imported).toMatchObject({
      version: 2,
      aliases: ['production'],
      sha256: createHash('sha256').update(PIPE).digest('hex'),
    });
    expect(await servedBy('moved')).toBe(2);
    const { body, headers } = await api.get('/models/moved/artifact').expect(200);
    expect(body.equals(PIPE)).toBe(true);
    expect(headers['content-disposition']).toBe('attachment; filename="moved-2.pipe"');
  });

  test('are not made from a damaged file, or from two', async () => {
    const post = () => api.post('/models/damaged/versions');
    const damaged = Buffer.from(PIPE);
    damaged[damaged.length - 1] ^= 1;
    expect(await refusal(post().send(damaged), 422)).toContain('checksum');
    expect(await refusal(post().send(MISDESCRIBED_PIPE), 422)).toContain('input description');
    await refusal(post().send('no model'), 422);
    expect(await refusal(post().attach('file', PIPE, 'a').attach('file', PIPE, 'b'), 400)).toContain('one');
    await refusal(api.get('/models/damaged'), 404);
  });

  test('can be deleted unless an alias uses them, and their numbers are not used again', async () => {
    await importVersions(api, 'old', 2);
    expect(await refusal(api.delete('/models/old@1'), 409)).toContain('production');
    expect(await refusal(api.delete('/models/old'), 409)).toContain('all=true');
    await refusal(api.delete('/models/old@2?all=true'), 400);
    await bodyOf(api.delete('/models/old@2'), 204);
    await refusal(api.post('/models/old@2/predict').send({ vector: [1, 0] }), 404);
    await bodyOf(api.delete('/models/old?all=true'), 204);
    await importVersions(api, 'old');
    expect(await servedBy('old')).toBe(3);
  });
});

describe('aliases', () => {
  test('move at once, keep a history and roll back', async () => {
    const path = '/models/rolled/aliases/production';
    await importVersions(api, 'rolled', 3);
    expect(await refusal(api.post(`${path}/rollback`), 409)).toContain('no earlier version');
    for (const version of [2, 3]) await bodyOf(api.put(path).send({ version }));
    expect(await servedBy('rolled')).toBe(3);
    for (const version of [2, 1]) {
      expect(await bodyOf(api.post(`${path}/rollback`))).toMatchObject({ version });
      expect(await servedBy('rolled')).toBe(version);
    }
    const { items } = await bodyOf(api.get(`${path}/history`));
    expect(items.map(({ action, version }) => `${action} ${version}`).join()).toBe(
      'rollback 1,rollback 2,set 3,set 2,set 1',
    );
    await refusal(api.put(path).send({ version: 9 }), 404);
    await refusal(api.put('/models/rolled/aliases/latest').send({ version: 1 }), 400);
  });

  test('carry a canary and a shadow', async () => {
    const path = '/models/tried/aliases/live';
    const target = { version: 1, canary: { version: 2, share: 1 }, shadow: 3 };
    await importVersions(api, 'tried', 3);
    await bodyOf(api.put(path).type('form').send(JSON.stringify(target)));
    expect(await bodyOf(api.get(path))).toMatchObject(target);
    expect(await servedBy('tried@live')).toBe(2);
    await refusal(api.delete('/models/tried@3'), 409);
    await refusal(api.put(path).send({ version: 1, canary: { version: 2, share: 10 } }), 400);
    expect(await bodyOf(api.put(path).send({ version: 1, canary: null }))).not.toHaveProperty('shadow');
    await bodyOf(api.delete(path), 204);
    expect((await bodyOf(api.get('/models/tried/aliases'))).items).toMatchObject([{ name: 'production' }]);
  });
});

test('a queued job holds its data set until it is cancelled, which ends its events', async () => {
  const { id: dataset } = await upload(POINTS);
  const { id, state } = await bodyOf(
    api.post('/jobs').send({ model: 'waiting', dataset, recipe: 'linear' }),
    202,
  );
  expect(state).toBe('queued');
  expect(await refusal(api.delete(`/datasets/${dataset}`), 409)).toContain(id);
  const events = await fetch(`${url}/jobs/${id}/events`);
  expect(await bodyOf(api.post(`/jobs/${id}/cancel`))).toMatchObject({ state: 'cancelled' });
  expect((await events.text()).match(/(?<="state":")\w+/g)).toEqual(['queued', 'cancelled']);
  await bodyOf(api.delete(`/datasets/${dataset}`), 204);
});

describe('browsing', () => {
  test('recipes and nodes come with the schemas of their parameters', async () => {
    const find = async (path, wanted) =>
      (await bodyOf(api.get(path))).items.find(({ name }) => name === wanted);
    expect((await find('/recipes', 'random-fft')).params.properties.branches.type).toBe('integer');
    expect(await find('/nodes', 'LeastSquares')).toMatchObject({
      needsLabels: true,
      params: { properties: { lambda: {} } },
    });
  });

  test('a plan shows shapes and memory, and what to lower', async () => {
    const validate = (body) => api.post('/pipelines/validate').send(body);
    const plan = await bodyOf(validate({ recipe: 'linear', input: { kind: 'vector', width: 784 } }));
    expect(plan.text).toMatch(/vector 784.*LeastSquares/s);
    expect(plan.mermaid).toMatch(/^flowchart/);
    expect(plan.peakBytes).toBeGreaterThan(784 * 784);
    const steps = [{ node: 'LeastSquares', params: { solver: 'normal' } }];
    expect(
      (await bodyOf(validate({ pipeline: { steps }, input: { kind: 'vector', width: 1e6 } }))).refusal,
    ).toContain('To make it fit');
    expect(await refusal(validate({ pipeline: ['LowerCase', 'PaddedFFT'] }), 422)).toContain('LowerCase');
  });

  test('every recipe can be planned without data', async () => {
    for (const { name } of (await bodyOf(api.get('/recipes'))).items) {
      expect((await bodyOf(api.post('/pipelines/validate').send({ recipe: name }))).warnings).toHaveLength(1);
    }
  });

  test('the live document lists the models, and its page needs no other site', async () => {
    await importVersions(api, 'listed');
    for (const path of ['/openapi.json', '/docs/json']) {
      expect(Object.keys((await bodyOf(api.get(path))).paths)).toContain('/models/listed/predict');
    }
    const { text } = await api.get('/docs').expect(200);
    const assets = [...text.matchAll(/(?:src|href)="([^"]+)"/g)].map(
      ([, link]) => new URL(link, `${url}/docs`),
    );
    expect(new Set(assets.map(({ origin }) => origin))).toEqual(new Set([url]));
    for (const { pathname } of assets) await api.head(pathname).expect(200);
    expect(await bodyOf(api.get('/readyz'))).toEqual({
      status: 'ready',
      device: 'cpu',
      database: 'up',
      keyRequired: false,
    });
  });
});
