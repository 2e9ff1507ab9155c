import { expect, vi } from 'vitest';
import { Random } from '../../src/core/random.js';

export const PLUGIN = ['--plugin', 'test/faults/nodes.js'];

export function eventually(check) {
  return vi.waitFor(check, { timeout: 60_000, interval: 100 });
}

/** Label-first CSV. The first number tells the label. */
export function vectorsCsv({ rows = 40, width = 2, seed = 0 } = {}) {
  const random = new Random(seed);
  const line = (_, row) =>
    [row % 2, 10 * (row % 2), ...Array.from({ length: width - 1 }, () => random.below(9))].join();
  return Array.from({ length: rows }, line).join('\n');
}

/** Text is sent as a file, and any other body as JSON. */
export async function send({ url }, path, body?) {
  const isFile = typeof body === 'string';
  const headers = { 'content-type': isFile ? 'text/csv' : 'application/json' };
  const response = await fetch(
    url + path,
    body && { method: 'POST', headers, body: isFile ? body : JSON.stringify(body) },
  );
  return { status: response.status, body: await response.json() };
}

export async function call(service, path, sent?) {
  const { status, body } = await send(service, path, sent);
  if (status >= 300) throw new Error(`${path} answered ${status}: ${body.detail}`);
  return body;
}

/** Gives the id of a job that trains `nodes` and then least squares. */
export async function submit(service, model, ...nodes) {
  const { id: dataset } = await call(service, '/datasets', vectorsCsv());
  return (await call(service, '/jobs', { model, dataset, pipeline: { steps: [...nodes, 'LeastSquares'] } }))
    .id;
}

export function ended(service, id) {
  return eventually(async () => {
    const job = await call(service, `/jobs/${id}`);
    expect(job.finishedAt).not.toBeNull();
    return job;
  });
}

export async function expectToPredict(service, model) {
  expect(await call(service, `/models/${model}/predict`, { vector: [10, 4] })).toMatchObject({ label: '1' });
}
