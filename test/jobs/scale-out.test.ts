import { afterAll, beforeAll, expect, test } from 'vitest';
import { runSql } from '../support/postgres.js';
import {
  eventually,
  imagesCsv,
  openService,
  PLUGIN,
  spawnWorker,
  stepControl,
  textsCsv,
  vectorsCsv,
  withNode,
} from './support.js';

const RECIPES = {
  'random-fft': { data: 'images', params: { branches: 2 } },
  'patch-vocab': { data: 'images', params: { filters: 48, patchSize: 3 } },
  tfidf: { data: 'texts', params: {} },
  'random-forest': { data: 'images', params: { trees: 6 } },
};

let service, jobs, store, tiny;
const datasets = {};
const workers = [];

beforeAll(async () => {
  service = await openService({ LINTEL_PLUGINS: PLUGIN, LINTEL_SPREAD_COST: '0', LINTEL_LEASE_SECONDS: '3' });
  ({ jobs, store } = service);
  const images = (rows, seed) => service.upload('images.csv', imagesCsv(rows, seed), { shape: '8x8' });
  const texts = (rows, seed) => service.upload('texts.csv', textsCsv(rows, seed));
  for (const [name, make] of Object.entries({ images, texts }))
    datasets[name] = { dataset: (await make(2500, 1)).id, testDataset: (await make(1100, 2)).id };
  tiny = (await service.upload('tiny.csv', vectorsCsv(30))).id;
  await growTo(1);
});

afterAll(async () => {
  await Promise.all(workers.map((worker) => worker.kill()));
  await service.close();
});

async function growTo(count) {
  const starting = Array.from({ length: count - workers.length }, () => spawnWorker(service.env));
  workers.push(...(await Promise.all(starting)));
}

async function trainAll() {
  const trained = {};
  for (const [recipe, { data, params }] of Object.entries(RECIPES)) {
    const { id, result, error } = await service.train({ model: recipe, recipe, params, ...datasets[data] });
    expect(error).toBeNull();
    expect(result.metrics.test.accuracy).toBeGreaterThan(0.5);
    trained[recipe] = {
      outcomes: await store.evaluations.outcomes(result.evaluation),
      tasks: workers.map((worker) => worker.tasksOf(id)),
    };
  }
  return trained;
}

function pieces(model, steps, count) {
  const pipeline = withNode('Pieces', { folder: steps.folder, count });
  return jobs.submitTraining({ model, dataset: tiny, testDataset: tiny, pipeline });
}

test('one worker and three give the same predictions and scores', async () => {
  const alone = await trainAll();
  await growTo(3);
  const together = await trainAll();
  for (const recipe of Object.keys(RECIPES)) {
    expect(alone[recipe].tasks, recipe).toEqual([0]);
    expect(together[recipe].tasks.filter(Boolean).length, recipe).toBeGreaterThan(1);
    expect(together[recipe].outcomes, recipe).toEqual(alone[recipe].outcomes);
  }
}, 240_000);

test('cancelling stops the tasks on every worker, and drops those that wait', async () => {
  await growTo(3);
  const steps = stepControl(0, 1, 2);
  const { id } = await pieces('cancelled', steps, 8);
  await eventually(() => steps.events('start').length === 3);
  await jobs.cancel(id);
  await eventually(() => steps.events('stop').length === 3);
  await eventually(isClean);
  expect(new Set(steps.events('stop').map(({ worker }) => worker)).size).toBe(3);
  expect(steps.events('start')).toHaveLength(3);
});

test("a task's error is its job's", async () => {
  const steps = stepControl();
  steps.fail(2);
  const { error } = await service.ended((await pieces('failed', steps, 4)).id);
  expect(error).toEqual({ code: 'invalid-data', message: 'Step 2 is bad.' });
});

test('as many jobs as the workers take all finish, though each waits for its tasks', async () => {
  const submitted = await Promise.all([1, 2, 3, 4].map(() => pieces('many', stepControl(), 4)));
  const ended = await Promise.all(submitted.map(({ id }) => service.ended(id)));
  expect(ended.map(({ result }) => result.version).sort()).toEqual([1, 2, 3, 4]);
});

test('killed workers cost only their own tasks, also when one of them ran the job', async () => {
  await growTo(3);
  const steps = stepControl(4, 5, 6);
  const { id } = await pieces('killed', steps, 8);
  const held = await Promise.all([4, 5, 6].map(steps.started));
  const owner = workers.find((worker) => worker.hasStarted(id));
  const survivor = workers.find((worker) => worker !== owner);
  await Promise.all(workers.filter((worker) => worker !== survivor).map((worker) => worker.kill()));
  for (const { step } of held) steps.release(step);
  expect(await service.ended(id)).toMatchObject({ state: 'succeeded', attempts: 2, result: { version: 1 } });
  const lost = held.filter(({ worker }) => worker !== survivor.pid).map(({ step }) => step);
  const runs = (step) => steps.events('start').filter((event) => event.step === step).length;
  const expected = [0, 1, 2, 3, 4, 5, 6, 7].map((step) => (lost.includes(step) ? 2 : 1));
  expect(expected.map((_, step) => runs(step))).toEqual(expected);
  await eventually(isClean);
});

async function isClean() {
  const [{ count }] = await runSql(service.env.DATABASE_URL, 'SELECT count(*)::int FROM bullmq.job');
  return count === 0 && (await store.blobs.workAreas()).length === 0;
}
