import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { createClient, watchJob } from '../../src/client/index.js';

const baseUrl = 'http://localhost';
const events = (...jobs) => new Response(jobs.map((job) => `data: ${JSON.stringify(job)}\n\n`).join(''));

async function statesOf(fetch) {
  const states = [];
  for await (const { state } of watchJob(createClient({ baseUrl, fetch }), 'id')) states.push(state);
  return states;
}

afterEach(() => vi.useRealTimers());

test('watchJob goes on after the service has restarted', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const fetch = vi
    .fn()
    .mockResolvedValueOnce(events({ state: 'running' }))
    .mockRejectedValueOnce(new TypeError('fetch failed'))
    .mockResolvedValueOnce(new Response('', { status: 503 }))
    .mockResolvedValueOnce(events({ state: 'succeeded', finishedAt: 'now' }));
  const states = statesOf(fetch);
  await vi.runAllTimersAsync();
  expect(await states).toEqual(['running', 'succeeded']);
});

test('watchJob does not wait for a service that has never answered', async () => {
  await expect(statesOf(vi.fn().mockRejectedValue(new TypeError('fetch failed')))).rejects.toThrow(
    'fetch failed',
  );
});

test('a Blob is sent with its own type, and with the key', async () => {
  const fetch = vi.fn().mockResolvedValue(Response.json({}));
  const client = createClient({ baseUrl, fetch, apiKey: () => 'k' });
  await client.POST('/datasets', { body: new Blob(['x'], { type: 'image/png' }) });
  expect(Object.fromEntries(fetch.mock.calls[0][0].headers)).toEqual({
    authorization: 'Bearer k',
    'content-type': 'image/png',
  });
});

test('the client imports nothing that a browser lacks', () => {
  const source = readdirSync('src/client').map((file) => readFileSync(`src/client/${file}`, 'utf8'));
  expect(new Set(source.join('').match(/(?<= from ')(?!\.\/)[^']+(?=';)/g))).toEqual(
    new Set(['openapi-fetch']),
  );
});
