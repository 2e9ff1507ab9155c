import { afterAll, beforeAll, expect, test } from 'vitest';
import { fileOf, openService, textsCsv, vectorsCsv } from './support.js';

let service, jobs, store, train, held;

beforeAll(async () => {
  service = await openService({ LINTEL_THREADS: '2', LINTEL_MEMORY_BYTES: String(2 ** 31) });
  ({ jobs, store } = service);
  await service.work();
  train = (await service.upload('train.csv', vectorsCsv(1200))).id;
  held = (await service.upload('test.csv', vectorsCsv(300, { seed: 2 }))).id;
});
afterAll(() => service.close());

const linear = (model, more = {}) => ({
  model,
  dataset: train,
  testDataset: held,
  recipe: 'linear',
  ...more,
});

test('a job registers a version with its evaluation, and is watched to its end', async () => {
  const { id } = await jobs.submitTraining(linear('first'));
  const seen = [];
  for await (const job of jobs.watch(id)) seen.push(job);
  const { state, result } = seen.at(-1);
  expect(state).toBe('succeeded');
  expect(result).toMatchObject({ model: 'first', version: 1, promoted: true, recipe: 'linear' });
  expect(result.metrics.test.accuracy).toBeGreaterThan(0.9);
  const fractions = seen.map((job) => job.progress.fraction);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  const evaluation = await store.evaluations.get(result.evaluation);
  expect(evaluation).toMatchObject({ dataset: held, metrics: result.metrics.test });
  expect((await store.evaluations.outcomes(evaluation.id)).rows).toHaveLength(300);
});

test('what cannot work is refused at submission', async () => {
  const texts = (await service.upload('texts.csv', textsCsv(30))).id;
  const refused = (more, message) =>
    expect(jobs.submitTraining(linear('refused', more))).rejects.toThrow(message);
  await refused({ recipe: 'tfidf' }, /takes text data/);
  await refused({ testDataset: texts }, /but the data is text/);
  await refused({ dataset: 'nothing' }, /no data set "nothing"/);
  const wide = [
    { node: 'CosineRandomFeatures', params: { features: 50_000 } },
    { node: 'LeastSquares', params: { solver: 'qr' } },
  ];
  await refused({ recipe: undefined, pipeline: { steps: wide } }, /needs about .*LINTEL_MEMORY_BYTES/);
  expect((await store.jobs.list({ model: 'refused' })).items).toEqual([]);
});

test('an idempotency key gives one job and one version', async () => {
  const [first, second] = await Promise.all([1, 2].map(() => jobs.submitTraining(linear('once'), 'key')));
  expect(second.id).toBe(first.id);
  await service.ended(first.id);
  expect((await jobs.submitTraining(linear('once'), 'key')).state).toBe('succeeded');
  await expect(jobs.submitTraining(linear('other'), 'key')).rejects.toMatchObject({ code: 'conflict' });
  expect((await store.versions.list('once')).items).toHaveLength(1);
});

test('promote moves production when told to, or when the version is better on the same test set', async () => {
  const wrong = (await service.upload('wrong.csv', vectorsCsv(90, { shift: 1 }))).id;
  const promoted = async (more) => (await service.train(linear('rising', more))).result;
  // It is perfect on its own test set, and useless on the next job's.
  expect(await promoted({ dataset: wrong, testDataset: wrong })).toMatchObject({ promoted: true });
  expect(await promoted({})).toMatchObject({ version: 2, promoted: false });
  const better = await promoted({ promote: 'if-better' });
  expect(better).toMatchObject({ promoted: true, comparison: { version: 1 } });
  expect(better.comparison.accuracy).toBeLessThan(0.1);
  expect(await promoted({ promote: 'if-better' })).toMatchObject({
    promoted: false,
    comparison: { version: 3 },
  });
  expect(await promoted({ dataset: wrong, promote: true })).toMatchObject({ promoted: true });
  expect((await store.versions.get('rising')).version).toBe(5);
});

test('if-better needs a test set only when there is a version to compare with', async () => {
  const request = linear('lone', { testDataset: undefined, promote: 'if-better' });
  const { id } = await jobs.submitTraining(request, 'lone');
  await service.ended(id);
  expect(await jobs.submitTraining(request, 'lone')).toMatchObject({ id, result: { promoted: true } });
  await expect(jobs.submitTraining(request)).rejects.toThrow(/Give testDataset/);
});

test("a data set's own test part is held out, and its labels are not the model's", async () => {
  const files = [fileOf('train.csv', textsCsv(60)), fileOf('test.csv', `${textsCsv(20, 2)}\nnovel,w1 w2 w3`)];
  const dataset = await jobs.ingest(files);
  expect(dataset).toMatchObject({ name: 'train.csv', count: 60, test: { count: 21 } });
  const { result } = await service.train({ model: 'parts', dataset: dataset.id, recipe: 'tfidf' });
  expect(result).toMatchObject({ rows: 60, metrics: { test: { count: 21 } } });
  const version = await store.versions.get('parts');
  expect(version.labels).toEqual(['topic0', 'topic1', 'topic2']);
  const evaluation = await jobs.evaluate(version, { dataset: dataset.id });
  expect(evaluation).toMatchObject({ split: 'test', warnings: [expect.stringContaining('novel')] });
});

test('a test set lines up by column name', async () => {
  const rows = vectorsCsv(90, { width: 3, noise: 50 }).split('\n');
  const table = (order) =>
    ['label,a,b,c', ...rows].map((row) => order.map((column) => row.split(',')[column]).join(',')).join('\n');
  const dataset = (await service.upload('a.csv', table([0, 1, 2, 3]))).id;
  const testDataset = (await service.upload('b.csv', table([3, 0, 1, 2]))).id;
  const { result } = await service.train({ model: 'named', dataset, testDataset, recipe: 'linear' });
  expect(result.metrics.test.accuracy).toBe(1);
});

test('a data set, an upload and a job give the same evaluation', async () => {
  const { result } = await service.train(linear('scored'));
  const version = await store.versions.get('scored');
  const stored = await jobs.evaluate(version, { dataset: held });
  const uploaded = await jobs.evaluateFiles(version, [fileOf('t.csv', vectorsCsv(300, { seed: 2 }))]);
  const job = await service.ended((await jobs.submitEvaluation(version, { dataset: held })).id);
  expect(stored.metrics).toMatchObject(result.metrics.test);
  expect(uploaded.metrics).toEqual(stored.metrics);
  expect((await store.evaluations.get(job.result.evaluation)).metrics).toEqual(stored.metrics);
  expect((await jobs.evaluate(version, { dataset: held, sample: 0.1 })).metrics.count).toBe(30);
});

test('statistics and items', async () => {
  const { id } = await service.upload('small.csv', '7,1,0\n8,3,0\n7,5,6');
  const { mean, variance, nonZeros } = await jobs.statistics(id);
  expect([[...mean], [...variance], [...nonZeros]]).toEqual([
    [3, 2],
    [4, 12],
    [3, 1],
  ]);
  const picked = await jobs.items(id, { rows: [2, 0, 2] });
  expect(picked.items.map(({ item }) => item[0])).toEqual([5, 1, 5]);
  expect(await jobs.items(id, { label: '7', limit: 1 })).toMatchObject({
    items: [{ row: 0, label: '7' }],
    next: 2,
  });
  expect(await jobs.items(id, { label: '7', from: 2 })).toMatchObject({ items: [{ row: 2 }], next: null });
  await expect(jobs.items(id, { rows: [3] })).rejects.toMatchObject({ code: 'invalid-data' });
  await expect(service.upload('empty.csv', '')).rejects.toMatchObject({ name: 'LintelError' });
});

test('an imported file is checked, and keeps its record', async () => {
  await service.train(linear('exported'));
  const { artifact, training, labels, input } = await store.versions.get('exported');
  const bytes = Buffer.from(await store.blobs.get(artifact));
  const imported = await jobs.importVersion('imported', fileOf('m.pipe', bytes).path);
  expect(imported).toMatchObject({ version: 1, artifact, training, labels, input });
  bytes[bytes.length - 1] ^= 1;
  await expect(jobs.importVersion('imported', fileOf('m.pipe', bytes).path)).rejects.toThrow(/checksum/);
});
