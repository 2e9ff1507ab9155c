import { existsSync, readFileSync } from 'node:fs';
import { getPriority } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cutOffDatabase, testFolder } from '../support/postgres.js';
import { isAlive } from '../support/process.js';
import {
  eventually,
  openService,
  PLUGIN,
  spawnWorker,
  stepControl,
  vectorsCsv,
  withNode,
} from './support.js';

let service, jobs, store, small, large;

beforeAll(async () => {
  service = await openService({
    LINTEL_PLUGINS: PLUGIN,
    LINTEL_LEASE_SECONDS: '2',
    LINTEL_MEMORY_BYTES: String(2 ** 27),
  });
  ({ jobs, store } = service);
  small = (await service.upload('small.csv', vectorsCsv(60))).id;
  large = (await service.upload('large.csv', vectorsCsv(21_000, { width: 3 }))).id;
});
afterAll(() => service.close());

const request = (model, node, params, dataset = small) => ({
  model,
  dataset,
  testDataset: dataset,
  pipeline: withNode(node, params),
});
const plain = (model) => ({ model, dataset: small, recipe: 'linear' });
const versionsOf = async (model) => (await store.models.find(model))?.versions.length ?? 0;

describe('with one worker', () => {
  let worker;
  beforeAll(async () => {
    worker = await service.work();
  });
  afterAll(() => worker.close());

  test.each([
    ['memory', 'limit-exceeded', /ran out of memory/],
    ['disk', 'storage-full', /disk .* is full/],
    ['bug', undefined, /A bug in a plugin/],
  ])('trouble with %s fails its job alone', async (trouble, code, message) => {
    const { state, error, attempts } = await service.train(request(trouble, 'Troubled', { trouble }));
    expect([state, error.code, attempts]).toEqual(['failed', code, 1]);
    expect(error.message).toMatch(message);
    expect((await service.train(plain('after'))).state).toBe('succeeded');
  });

  test('a job whose process is killed runs again', async () => {
    const job = await service.train(
      request('crashed', 'Troubled', { trouble: 'crash', once: join(testFolder(), 'ran') }),
    );
    expect(job).toMatchObject({ state: 'succeeded', attempts: 2, result: { version: 1 } });
  });

  test('a large job holds up no small one, and stops when it is cancelled', async () => {
    const steps = stepControl(0);
    const { id } = await jobs.submitTraining(request('slow', 'Steps', { folder: steps.folder }, large));
    const waiting = await jobs.submitTraining({ ...plain('waiting'), dataset: large });
    await steps.started(0);
    expect((await service.until(id, (job) => job.progress.stage === 'Fitting Steps')).state).toBe('running');
    expect((await service.train(plain('quick'))).state).toBe('succeeded');
    expect(await jobs.cancel(waiting.id)).toMatchObject({ state: 'cancelled', attempts: 0 });
    expect((await jobs.cancel(id)).state).toBe('cancelled');
    await eventually(() => steps.events('stop').length === 1);
    expect([await versionsOf('slow'), await versionsOf('waiting')]).toEqual([0, 0]);
  });

  test('a cancelled job that does not listen loses its process', async () => {
    const once = join(testFolder(), 'pid');
    const { id } = await jobs.submitTraining(request('deaf', 'Troubled', { trouble: 'spin', once }));
    const pid = await eventually(() => existsSync(once) && Number(readFileSync(once, 'utf8')));
    await jobs.cancel(id);
    expect(await eventually(() => !isAlive(pid))).toBe(true);
  });

  test('a job whose queue entry was lost still runs', async () => {
    const { id } = await store.jobs.create({
      kind: 'training',
      model: 'lost',
      datasets: [small],
      request: plain('lost'),
    });
    expect((await service.ended(id)).state).toBe('succeeded');
  });

  test('a job that ends while the database is away registers one version', async () => {
    const steps = stepControl(1);
    const { id } = await jobs.submitTraining(request('outage', 'Steps', { folder: steps.folder }));
    const ended = service.ended(id);
    await steps.started(1);
    const restore = await cutOffDatabase(store.settings.databaseUrl);
    steps.release(1);
    await new Promise((resolve) => setTimeout(resolve, 2500));
    await restore();
    expect((await ended).state).toBe('succeeded');
    expect(await versionsOf('outage')).toBe(1);
    expect((await service.train(plain('later'))).state).toBe('succeeded');
  });
});

test('a job outlives a killed worker and a closed one, and resumes from its checkpoint', async () => {
  const steps = stepControl(1);
  const { id } = await jobs.submitTraining(request('resumed', 'Steps', { folder: steps.folder }));
  const killed = await spawnWorker({ ...service.env, LINTEL_TRAINING_PRIORITY: 'low' });
  const { pid } = await steps.started(1);
  expect(getPriority(pid)).toBeGreaterThan(0);
  await killed.kill();
  await eventually(() => !isAlive(pid));

  const closed = await service.work();
  await eventually(() => steps.events('start').length === 3);
  await closed.close();
  expect((await jobs.get(id)).state).toBe('queued');

  steps.release(1);
  await service.work();
  expect(await service.ended(id)).toMatchObject({ state: 'succeeded', attempts: 3 });
  expect(steps.events('start').map(({ step }) => step)).toEqual([0, 1, 1, 1]);
  expect(await versionsOf('resumed')).toBe(1);
  await eventually(async () => (await store.blobs.workAreas()).length === 0);
});
