import { beforeAll, describe, expect, test } from 'vitest';
import { ApiError, createClient, unwrap, watchJob } from '../../dist/client/index.js';
import { bodyOf } from '../support/app.js';
import { checkedService, POINTS, refusal, TICKETS } from './service.js';

const { api, url, upload, train, finished } = await checkedService();
const MISLABELLED = `${TICKETS}My parcel is late,billing\nThe parcel,billing\nHello there,sales\n`;
let tickets;
let first;

beforeAll(async () => {
  tickets = await upload(TICKETS, { name: 'tickets' });
  first = await train({ model: 'tickets', dataset: tickets.id, testDataset: tickets.id, recipe: 'tfidf' });
});

describe('training', () => {
  test('registers a version that records how it was made, and predicts at once', async () => {
    expect(first).toMatchObject({ model: 'tickets', version: 1, metrics: { test: { accuracy: 1 } } });
    const answer = await bodyOf(api.post('/models/tickets/predict').send({ text: 'late parcel' }));
    expect(answer).toMatchObject({ version: 1, label: 'shipping' });
    const version = await bodyOf(api.get('/models/tickets'));
    expect(version).toMatchObject({
      version: 1,
      aliases: ['production'],
      input: { kind: 'text' },
      recipe: 'tfidf',
      seed: 0,
      dataset: { id: tickets.id, hash: tickets.hash },
      metrics: first.metrics,
    });
    expect(version.timings.total).toBeGreaterThan(0);
    const plan = await bodyOf(
      api.post('/pipelines/validate').send({ pipeline: version.pipeline, dataset: tickets.id }),
    );
    expect(plan.nodes.length).toBeGreaterThan(1);
  });

  test('a retry with the same Idempotency-Key gets the same job, and another body a conflict', async () => {
    const submit = (model) =>
      api
        .post('/jobs')
        .set('idempotency-key', 'once')
        .send({ model, dataset: tickets.id, recipe: 'naive-bayes' });
    const [a, b] = await Promise.all([bodyOf(submit('retried'), 202), bodyOf(submit('retried'), 202)]);
    expect(a.id).toBe(b.id);
    expect(await refusal(submit('other'), 409)).toContain(a.id);
    await finished(a.id);
    expect((await bodyOf(api.get('/jobs?model=retried'))).items).toMatchObject([{ state: 'succeeded' }]);
    expect(await bodyOf(api.post(`/jobs/${a.id}/cancel`))).toMatchObject({ state: 'succeeded' });
  });

  test.each([
    [{ dataset: undefined }, 400, /dataset is required/],
    [{ recipie: 'tfidf' }, 400, /"recipie" is unknown.*recipe/],
    [{ model: 'a/b' }, 400, /model must be/],
    [{ dataset: 'nothing' }, 404, /no data set "nothing"/],
    [{ testDataset: 'nothing' }, 404, /no data set "nothing"/],
    [{ recipe: 'magic' }, 422, /magic.*tfidf/],
    [{ recipe: 'random-fft' }, 422, /text/],
    [{ pipeline: { steps: ['LowerCase', 'PaddedFFT'] } }, 422, /LowerCase.*PaddedFFT|PaddedFFT.*LowerCase/],
  ])('refuses %j at submission', async (change, status, detail) => {
    expect(
      await refusal(api.post('/jobs').send({ model: 'm', dataset: tickets.id, ...change }), status),
    ).toMatch(detail);
  });
});

describe('evaluation', () => {
  const evaluate = () => api.post('/models/tickets/evaluate');

  test('on a data set is kept, and can be listed', async () => {
    const result = await bodyOf(evaluate().send({ dataset: tickets.id }));
    expect(result).toMatchObject({ model: 'tickets', version: 1, count: 9, accuracy: 1, error: 0 });
    expect(Object.keys(result.perClass)).toEqual(['__proto__', 'billing', 'shipping']);
    expect(await bodyOf(api.get(`/evaluations/${result.id}`))).toEqual(result);
    expect((await bodyOf(api.get('/evaluations?model=tickets&version=1'))).items[0].id).toBe(result.id);
    expect((await bodyOf(api.get('/evaluations?model=tickets&version=2'))).items).toEqual([]);
    await bodyOf(api.delete(`/evaluations/${result.id}`), 204);
    await refusal(api.get(`/evaluations/${result.id}`), 404);
  });

  test('tells a request from a file of JSON rows, whatever the Content-Type', async () => {
    const request = JSON.stringify({ dataset: tickets.id, sample: 0.34 });
    expect((await bodyOf(evaluate().type('form').send(request))).count).toBe(3);
    const rows = [
      { text: 'late parcel', label: 'shipping' },
      { text: 'my invoice', label: 'billing' },
    ];
    expect(await bodyOf(evaluate().send(rows))).toMatchObject({ count: 2, accuracy: 1 });
    expect((await bodyOf(evaluate().type('json').send(TICKETS))).count).toBe(9);
    expect(await refusal(evaluate().send({}), 400)).toContain('dataset is required');
    expect(await refusal(evaluate().type('json').send('{"dataset":'), 400)).toContain('not valid JSON');
  });

  test('refuses data of another kind', async () => {
    expect(await refusal(evaluate().send({ dataset: (await upload(POINTS)).id }), 422)).toContain('text');
  });

  test('of an upload shows the examples in each cell, and the most confident mistakes', async () => {
    const { id, confusion, unknownLabels } = await bodyOf(
      evaluate().attach('file', Buffer.from(MISLABELLED), 'a.csv'),
    );
    expect(confusion[1]).toEqual([0, 3, 2]);
    expect(unknownLabels).toEqual({ sales: 1 });
    const examples = (query) => api.get(`/evaluations/${id}/examples`).query(query);
    const cell = await bodyOf(examples({ actual: 'billing', predicted: 'shipping' }));
    expect(cell.items.map(({ text }) => text).sort()).toEqual(['My parcel is late', 'The parcel']);
    const page = await bodyOf(examples({ mistakes: true, limit: 2 }));
    expect(page.items).toEqual(cell.items);
    expect(page.items[0].score).toBeGreaterThanOrEqual(page.items[1].score);
    const rest = await bodyOf(examples({ mistakes: true, cursor: page.next }));
    expect(rest).toMatchObject({ items: [{ row: 11, actual: 'sales' }], next: null });
    expect(await refusal(examples({ actual: 'none' }), 400)).toContain('"none"');
  });

  test('outlives its data set', async () => {
    const dataset = await upload(MISLABELLED);
    const { id } = await bodyOf(evaluate().send({ dataset: dataset.id }));
    await bodyOf(api.delete(`/datasets/${dataset.id}`), 204);
    const { items } = await bodyOf(api.get(`/evaluations/${id}/examples?actual=shipping`));
    expect(items.map(({ predicted, text }) => [predicted, text])).toEqual(
      Array(3).fill(['shipping', undefined]),
    );
  });

  test('becomes a job on request', async () => {
    const request = evaluate().set('prefer', 'wait=5, respond-async');
    const { body, headers } = await request.attach('file', Buffer.from(MISLABELLED), 'a.csv').expect(202);
    expect(headers).toMatchObject({ location: `/jobs/${body.id}`, 'preference-applied': 'respond-async' });
    const { result } = await finished(body.id);
    expect(result).toMatchObject({ version: 1, metrics: { test: { count: 12, accuracy: 0.75 } } });
    expect(await bodyOf(api.get(`/evaluations/${result.evaluation}`))).toMatchObject({ accuracy: 0.75 });
  });
});

test('the typed client uploads, follows a job, moves a file and reports refusals', async () => {
  const client = createClient({ baseUrl: url });
  const file = [new File([POINTS], 'points.libsvm')];
  const dataset = await unwrap(client.POST('/datasets', { body: { file } }));
  const body = { model: 'points', dataset: dataset.id, recipe: 'linear' };
  const states = [];
  for await (const job of watchJob(client, (await unwrap(client.POST('/jobs', { body }))).id))
    states.push(job.state);
  expect(states.at(-1)).toBe('succeeded');
  const params = { path: { ref: 'points' } };
  const pipe = await unwrap(client.GET('/models/{ref}/artifact', { params, parseAs: 'blob' }));
  const copy = await unwrap(
    client.POST('/models/{name}/versions', { params: { path: { name: 'copy' } }, body: pipe }),
  );
  expect(copy).toMatchObject({ model: 'copy', version: 1, recipe: 'linear', job: null, bytes: pipe.size });
  const error = await unwrap(client.GET('/models/{ref}', { params: { path: { ref: 'copy@9' } } })).catch(
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(ApiError);
  expect(error).toMatchObject({ status: 404, message: expect.stringContaining('no version 9') });
});
