import { afterAll, expect, test } from 'vitest';
import { openStore } from '../../src/store/index.js';
import { testSettings } from '../support/postgres.js';
import { addDataset, addJob, newEvaluation, newVersion, OUTCOMES, refusal } from './fixtures.js';

const store = await openStore(await testSettings());
afterAll(() => store.close());

test('a job that finishes many times registers one version and one evaluation', async () => {
  const { id } = await addJob(store);
  expect(await store.jobs.start(id)).toMatchObject({ state: 'running', attempts: 1 });
  const version = await newVersion(store, 'once', { heldOut: await newEvaluation(store) });
  const finish = () =>
    store.jobs.succeedWithVersion(id, version, ({ version }, evaluation) => ({
      version,
      evaluation: evaluation.id,
    }));
  const [job, ...others] = await Promise.all([finish(), finish(), finish()]);
  expect(others).toEqual([job, job]);
  expect((await store.versions.list('once')).items).toMatchObject([{ version: 1, job: id }]);
  expect((await store.evaluations.list({ model: 'once' })).items).toHaveLength(1);
  expect(await store.evaluations.outcomes(job.result.evaluation)).toEqual(OUTCOMES);
  expect(await store.jobs.fail(id, { message: 'late' })).toEqual(job);
});

test('a cancelled job registers nothing', async () => {
  const { id } = await addJob(store);
  await store.jobs.cancel(id);
  const job = await store.jobs.succeedWithVersion(id, await newVersion(store, 'never'), () => ({}));
  expect(job.state).toBe('cancelled');
  expect(await store.models.find('never')).toBeUndefined();
});

test('an idempotency key gives one job, and refuses another request', async () => {
  const submit = (request) => addJob(store, { request, idempotencyKey: 'key\0' });
  const jobs = await Promise.all([submit({ a: 1, b: 2 }), submit({ b: 2, a: 1 }), submit({ a: 1, b: 2 })]);
  expect(new Set(jobs.map(({ id }) => id)).size).toBe(1);
  await expect(submit({ a: 2 })).rejects.toMatchObject(refusal('conflict', 'Idempotency-Key'));
});

test('a data set outlasts the jobs that need it', async () => {
  const dataset = await addDataset(store);
  const job = await addJob(store, { datasets: [dataset.id] });
  await expect(store.datasets.delete(dataset.id)).rejects.toMatchObject(refusal('conflict', job.id));
  await store.jobs.cancel(job.id);
  await store.datasets.delete(dataset.id);
  await expect(addJob(store, { datasets: [dataset.id] })).rejects.toMatchObject(refusal('not-found'));
});

test('any string survives storage', async () => {
  const odd = ['__proto__', 'a\0b', '\ud800', "'); --", '10', '9'];
  const name = odd.join();
  const dataset = await store.datasets.get((await addDataset(store, { name, data: odd, labels: odd })).id);
  expect(dataset).toMatchObject({ name, kind: 'text', count: 6 });
  expect(Object.keys(dataset.labels).sort()).toEqual(odd.toSorted());
  const opened = await store.datasets.open(dataset.id);
  expect([await opened.data.collect(), await opened.labels.collect()]).toEqual([odd, odd]);

  const request = Object.fromEntries(odd.map((text) => [text, text]));
  const { id } = await addJob(store, { request });
  await store.jobs.setProgress(id, { stage: name, fraction: 0.5 });
  const job = await store.jobs.fail(id, { message: name });
  expect([job.progress.stage, job.error.message, JSON.stringify(job.request)]).toEqual([
    name,
    name,
    JSON.stringify(request),
  ]);
  expect((await store.keys.create({ name, scope: 'read' })).name).toBe(name);
  for (const repository of [store.datasets, store.jobs, store.evaluations]) {
    await expect(repository.get(name)).rejects.toMatchObject(refusal('not-found'));
  }
});
