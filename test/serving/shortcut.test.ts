import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { pino } from 'pino';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { examplesOf } from '../support/examples.js';
import { switchModel, trained } from './models.js';
import { pngOf, startService } from './service.js';

const KEY = 'a-key-that-is-long-enough-for-the-tests';
const JSON_TYPE = 'application/json';
const VECTOR = '{"vector": [1, 0]}';

/** A service that keeps its log, and counts the requests that reach Fastify. */
async function watchedService(env, level = 'info') {
  const lines = [];
  const seen = { routed: 0 };
  const service = await startService(env, {
    logger: pino({ level }, { write: (line) => lines.push(JSON.parse(line)) }),
    prepare: (app) =>
      app.addHook('onSend', async () => {
        seen.routed++;
      }),
  });
  await service.add('vector', await switchModel(['é', 'a "b"\n', 'c']));

  async function post(ref, body, headers = {}) {
    const before = seen.routed;
    const response = await fetch(`${service.url}/models/${ref}/predict`, {
      method: 'POST',
      body,
      headers: { 'content-type': JSON_TYPE, ...headers },
    });
    const text = await response.text();
    const { status } = response;
    return { status, text, headers: Object.fromEntries(response.headers), isRouted: seen.routed > before };
  }

  async function openRequest(length) {
    const socket = connect(Number(new URL(service.url).port), '127.0.0.1').setNoDelay();
    await once(socket, 'connect');
    return begin(socket, length);
  }

  return { ...service, lines, post, openRequest };
}

function begin(socket, length) {
  socket.write(
    `POST /models/vector/predict HTTP/1.1\r\nHost: localhost\r\nContent-Type: ${JSON_TYPE}\r\nContent-Length: ${length}\r\n\r\n`,
  );
  return socket;
}

describe('without a key', () => {
  let service;
  beforeAll(async () => {
    service = await watchedService({ LINTEL_MAX_PREDICT_BYTES: '50000' });
    await service.add('text', await trained('text', 'text-svm'));
    await service.add('image', await trained('image', 'linear-pixels'));
  });
  afterAll(() => service.close());

  /** `inject` starts at Fastify's router, so it gives the route's own answer. */
  async function expectAsRoute(ref, body, more = {}) {
    const headers = { 'content-type': JSON_TYPE, 'x-request-id': 'same', ...more };
    const given = await service.post(ref, body, headers);
    const route = await service.app.inject({ method: 'POST', url: `/models/${ref}/predict`, headers, body });
    const { date, connection, ...routeHeaders } = route.headers;
    expect(given).toMatchObject({ status: route.statusCode, text: route.body, headers: routeHeaders });
    return given;
  }

  test('usual requests are answered ahead of Fastify, as the route answers them', async () => {
    const picture = await pngOf(examplesOf('image', 1).items[0]);
    for (const request of [
      ['vector', VECTOR],
      ['vector@1', `\uFEFF${VECTOR}`, { 'content-type': 'application/json; charset=UTF-8' }],
      ['vector@production', `{"instances": [${VECTOR}, ${VECTOR}]}`],
      ['text', '{"text": "honey, café"}'],
      ['image', picture, { 'content-type': 'image/png' }],
    ])
      expect(await expectAsRoute(...request)).toMatchObject({ status: 200, isRouted: false });
  });

  test.each([
    [400, 'vector', '{"vector": [1,'],
    [400, 'vector', ''],
    [403, 'vector', VECTOR, { origin: 'http://elsewhere.example' }],
    [404, 'vector@7', VECTOR],
    [413, 'text', JSON.stringify({ text: 'x'.repeat(50_000) })],
    [413, 'vector', '['.repeat(1000)],
    [422, 'vector', '{"vector": [1]}'],
    [422, 'text', 'honey', { 'content-type': 'image/png' }],
  ])('a %i from %s is the route’s own, and is logged once', async (status, ...request) => {
    expect(await expectAsRoute(...request)).toMatchObject({ status, isRouted: true });
    const { headers } = await service.post(...request);
    await expect
      .poll(() => service.lines.filter(({ requestId }) => requestId === headers['x-request-id']))
      .toMatchObject([{ status }]);
  });

  test('any JSON gets the route’s answer', async () => {
    const field = fc.constantFrom('text', 'vector', 'instances', 'sparse', 'image', 'record');
    const value = fc.oneof(fc.jsonValue(), fc.string(), fc.array(fc.integer(), { maxLength: 3 }));
    const body = fc.oneof(fc.dictionary(field, value, { maxKeys: 2 }), fc.jsonValue());
    await fc.assert(
      fc.asyncProperty(fc.constantFrom('text', 'vector', 'image'), body, async (ref, json) => {
        await expectAsRoute(ref, JSON.stringify(json));
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  test('a body may come in pieces, and the connection serves the next request', async () => {
    const socket = await service.openRequest(VECTOR.length);
    for (const piece of VECTOR.match(/.{1,5}/g)) await sleep(5, socket.write(piece));
    expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 200 /);
    begin(socket, VECTOR.length).write(VECTOR);
    expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 200 /);
    socket.destroy();
  });

  test('a caller that hangs up half way does no harm', async () => {
    const socket = await service.openRequest(VECTOR.length + 1);
    socket.write(VECTOR);
    await sleep(20);
    socket.resetAndDestroy();
    await sleep(20);
    expect((await service.post('vector', VECTOR)).status).toBe(200);
  });
});

test('keys are checked, and each request counts once towards the rate', async () => {
  const service = await watchedService({ LINTEL_API_KEY: KEY, LINTEL_MAX_REQUESTS_PER_SECOND: '4' });
  const post = (key) => service.post('vector', VECTOR, key && { authorization: `Bearer ${key}` });
  try {
    const missing = await post();
    expect(missing).toMatchObject({ status: 401, headers: { 'www-authenticate': 'Bearer realm="lintel"' } });
    expect((await post('wrong')).status).toBe(401);
    expect(await post(KEY)).toMatchObject({ status: 200, isRouted: false });
    expect((await post(KEY)).status).toBe(200);
    const flood = await Promise.all(Array.from({ length: 12 }, () => post(KEY)));
    expect(flood.map(({ status }) => status)).toContain(429);
  } finally {
    await service.close();
  }
});

test('at the level debug, a success is logged', async () => {
  const service = await watchedService({}, 'debug');
  try {
    await service.post('vector', VECTOR, { 'x-request-id': 'traced' });
    await expect.poll(() => service.lines.at(-1)).toMatchObject({ requestId: 'traced', status: 200 });
  } finally {
    await service.close();
  }
});

test('a stop answers the request under way, and turns the next away', async () => {
  const service = await watchedService({});
  const socket = await service.openRequest(VECTOR.length);
  await sleep(50);
  const closed = service.close();
  await expect.poll(() => service.app.server.listening).toBe(false);
  socket.write(VECTOR);
  expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 200 /);
  begin(socket, VECTOR.length).write(VECTOR);
  expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 503 /);
  socket.destroy();
  await closed;
});
