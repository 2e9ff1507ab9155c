import { subscribe } from 'node:diagnostics_channel';
import supertest from 'supertest';
import { describe, expect, test, vi } from 'vitest';
import { buildApp } from '../../dist/http/app.js';
import { bodyOf, startApp } from '../support/app.js';
import { cutOffDatabase, runSql } from '../support/postgres.js';
import { importVersions } from './models.js';
import { checkedService, refusal } from './service.js';

const routes = new Set<string>();
subscribe('fastify.initialization', ({ fastify }) =>
  fastify.addHook('onRoute', ({ method, url }) => {
    for (const one of [method].flat()) routes.add(`${one} ${url}`);
  }),
);

const LINTEL_API_KEY = 'the admin key of this test';
const { api, url, settings } = await checkedService({ LINTEL_API_KEY }, { worker: false });
const newKey = (scope) => bodyOf(api.post('/keys').send({ scope, name: `a ${scope} key` }), 201);
const call = (key, method, path, base = url) =>
  supertest(base)
    [method](path)
    .set(key ? { authorization: `Bearer ${key}` } : {});

/** Stated here apart from the routes. The first rule that matches counts. */
const RULES = [
  [/ \/keys/, 'admin'],
  [
    /^(GET|HEAD) (\/?|\/index.html|\/assets.*|\/docs.*|\/openapi.json|\/healthz|\/readyz|\/v2\/health\/\w+)$/,
    'public',
  ],
  [/ \/v2|\/predict$/, 'predict'],
  [/^(GET|HEAD) |^POST \/pipelines\/validate$/, 'read'],
  [/./, 'admin'],
];
const SCOPES = ['public', 'predict', 'read', 'admin'];

test('every route needs the right scope', async () => {
  const keys = [undefined];
  for (const scope of SCOPES.slice(1)) keys.push((await newKey(scope)).key);
  expect(routes.size).toBeGreaterThan(60);
  const found = {};
  const expected = {};
  for (const route of routes) {
    const [method, pattern] = route.split(' ');
    const needed = SCOPES.indexOf(RULES.find(([rule]) => rule.test(route))[1]);
    const path = pattern.replace(/:\w+|\*/g, '1') || '/';
    const answers = await Promise.all(keys.map((key) => call(key, method.toLowerCase(), path)));
    found[route] = answers.map(({ status }) =>
      status === 401 || status === 403 || status >= 500 ? status : 'in',
    );
    expected[route] = SCOPES.map((_, held) => (held >= needed ? 'in' : held === 0 ? 401 : 403));
  }
  expect(found).toEqual(expected);
});

describe('keys', () => {
  test('are shown once and stored as hashes', async () => {
    const { id, key } = await newKey('read');
    const stored = JSON.stringify([
      await bodyOf(api.get('/keys')),
      await runSql(settings.databaseUrl, 'TABLE api_keys'),
    ]);
    expect(stored).toContain(id);
    expect(stored).not.toContain(key.slice(12));
  });

  test('are revoked at once here, and soon on another replica', async () => {
    const other = await startApp(
      { LINTEL_API_KEY, DATABASE_URL: settings.databaseUrl, LINTEL_STORAGE: settings.storage },
      { worker: false },
    );
    try {
      const { id, key } = await newKey('read');
      await vi.waitFor(() => call(key, 'get', '/models', other.url).expect(200), 10_000);
      await bodyOf(api.delete(`/keys/${id}`), 204);
      expect(await refusal(call(key, 'get', '/models'), 401)).toContain('revoked');
      await vi.waitFor(() => call(key, 'get', '/models', other.url).expect(401), 10_000);
    } finally {
      await other.close();
    }
  });

  test('keep the names of models from those who may not read them', async () => {
    await importVersions(api, 'confidential');
    for (const path of ['/openapi.json', '/docs/json']) {
      expect((await call(undefined, 'get', path).expect(200)).text).not.toContain('confidential');
      expect((await api.get(path)).text).toContain('confidential');
    }
  });

  test('still predict while Postgres is down, when other routes answer 503', async () => {
    await importVersions(api, 'steady');
    const { key } = await newKey('predict');
    const predict = (given) => call(given, 'post', '/models/steady/predict').send({ vector: [1, 0] });
    const restore = await cutOffDatabase(settings.databaseUrl);
    try {
      expect(await bodyOf(predict(key))).toMatchObject({ label: 'right' });
      await refusal(predict('unknown'), 401);
      for (const path of ['/models', '/datasets', '/jobs', '/keys'])
        await api.get(path).expect(503).expect('retry-after', '1');
      await refusal(api.post('/jobs').send({ model: 'm', dataset: 'd' }), 503);
      expect(await bodyOf(api.get('/readyz'))).toMatchObject({ status: 'degraded', database: 'down' });
    } finally {
      await restore();
    }
    await vi.waitFor(() => api.get('/models').expect(200), 10_000);
  });
});

test('without a key it refuses to be reachable from other machines', async () => {
  await expect(buildApp({ settings: { ...settings, host: '0.0.0.0', apiKey: undefined } })).rejects.toThrow(
    'LINTEL_API_KEY',
  );
});

test('without a key it answers only its own names and pages, at the rate that is set', async () => {
  const open = await startApp({ LINTEL_MAX_REQUESTS_PER_SECOND: '10' }, { worker: false });
  const get = (headers) => open.app.inject({ url: '/recipes', headers });
  try {
    const statuses = async (...requests) =>
      (await Promise.all(requests.map(get))).map(({ statusCode }) => statusCode);
    expect(
      await statuses(
        { host: 'localhost:1' },
        { host: '[::1]:1' },
        { host: '127.0.0.1:1', origin: 'http://127.0.0.1:1' },
      ),
    ).toEqual([200, 200, 200]);
    const foreign = [
      { host: 'example.test' },
      { host: 'localhost.example.test' },
      { host: '127.0.0.1.example.test' },
      { origin: 'http://example.test' },
      { origin: 'null' },
      { host: 'localhost:1', origin: 'http://localhost:2' },
    ];
    expect(await statuses(...foreign)).toEqual(foreign.map(() => 403));
    const refused = (await Promise.all(Array(30).fill({}).map(get))).find(
      ({ statusCode }) => statusCode === 429,
    );
    expect(refused.json().detail).toContain('LINTEL_MAX_REQUESTS_PER_SECOND');
  } finally {
    await open.close();
  }
});
