import { describe, expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { Dataset, decodePipeline, encodePipeline, trainModel } from '../../src/index.js';
import { examplesOf } from '../support/examples.js';

/** `rowOf` gives a row and its label. */
function drawn(count, rowOf, seed = 1) {
  const random = new Random(seed);
  const rows = Array.from({ length: count }, (_, row) => rowOf(random, row));
  return { data: rows.map(([values]) => values), labels: rows.map(([, label]) => String(label)) };
}

const chosenIn = ({ search }) => search.candidates.filter(({ chosen }) => chosen);

describe.each(['text', 'vector', 'sparse', 'table', 'image'])('on %s', (kind) => {
  test('learns from 9 rows, says why, and gives probabilities that survive saving', async () => {
    const test = examplesOf(kind, 30, 2);
    const result = await trainModel(examplesOf(kind, 9), { test });
    expect(result.metrics.test.accuracy).toBeGreaterThan(0.8);
    expect(result.metrics.validation.count).toBe(9);
    expect(chosenIn(result)).toHaveLength(1);
    expect(result.search.reason).toContain(chosenIn(result)[0].name);
    const scores = await decodePipeline(encodePipeline(result.model)).scores().apply(test.items[0]);
    expect(scores.reduce((a, b) => a + b)).toBeCloseTo(1, 5);
  });

  test('learns from one row of each class', async () => {
    const training = examplesOf(kind, 3);
    const { model, search } = await trainModel(training);
    expect(await model.applyAll(training.items)).toEqual(training.names);
    expect(search.reason).toMatch(/only one row/);
  });
});

test('keeps a class that has one row', async () => {
  const { items, names } = examplesOf('text', 12);
  const { model } = await trainModel({ data: [...items, 'bark kennel'], labels: [...names, 'dog'] });
  expect(await model.apply('bark kennel')).toBe('dog');
});

test('finds a curved boundary, and its pipeline trains the same model again', async () => {
  const ring = (random) => {
    const point = [random.gaussian(), random.gaussian()];
    return [point, Math.hypot(...point) > 1.2];
  };
  const [training, test] = [drawn(120, ring), drawn(300, ring, 2)];
  const result = await trainModel(training, { test });
  expect(result.metrics.test.accuracy).toBeGreaterThan(0.9);
  const again = await trainModel(training, { pipeline: result.pipeline, test });
  expect(again.metrics.test).toEqual(result.metrics.test);
});

test('probabilities for unbalanced classes are close to the true ones', async () => {
  const training = drawn(1500, (random, row) => [
    [random.gaussian() + (row % 10 ? 0 : 2.5)],
    row % 10 ? 'common' : 'rare',
  ]);
  const { model, search } = await trainModel(training, { threads: 1, timeBudget: 20 });
  expect(search.metric).toBe('macroF1');
  for (const value of [0, 1.5, 2.5, 4]) {
    const truth = 1 / (1 + 9 * Math.exp(2.5 * (1.25 - value)));
    expect(Math.abs((await model.scores().apply([value]))[1] - truth)).toBeLessThan(0.15);
  }
});

test('notes a candidate that fails, and goes on', async () => {
  const marks = drawn(12, (_, row) => [row % 2 ? ':-) !!' : ':-( ..', row % 2]);
  const result = await trainModel(marks);
  expect(result.search.candidates[0]).toMatchObject({
    score: null,
    note: expect.stringMatching(/^Failed: .*words/),
  });
  expect(await result.model.apply(':-)')).toBe('1');
});

test('with no time it still gives a model, from a sample', async () => {
  const noisy = drawn(3000, (random, row) => [[random.gaussian() + (row % 2) * 2], row % 2]);
  const { search, metrics } = await trainModel(noisy, { timeBudget: 0.001, threads: 1 });
  expect(metrics.validation.accuracy).toBeGreaterThan(0.7);
  expect(search.candidates.at(-1).note).toMatch(/time budget/);
  expect(search.reason).toMatch(/larger timeBudget/);
});

test('tries patch filters on vectors that are pixels', async () => {
  const bars = drawn(30, (random, row) => {
    const shift = random.below(14);
    const pixel = (_, place) =>
      (((place % 14) + shift) % (row % 2 ? 7 : 14) < 3 ? 230 : 0) + random.below(20);
    return [Array.from({ length: 196 }, pixel), row % 2];
  });
  const names = async (training) =>
    (await trainModel(training, { timeBudget: 0.001 })).search.candidates.map(({ name }) => name).join();
  expect(await names(bars)).toMatch(/patch filters/);
  expect(
    await names({ ...bars, data: bars.data.map((row, seed) => new Random(seed).shuffle([...row])) }),
  ).not.toMatch(/patch/);
});

test('a cancellation ends the search', async () => {
  const stop = new AbortController();
  const { items, names } = examplesOf('vector');
  const training = trainModel(
    { data: Dataset.from(items), labels: names },
    { signal: stop.signal, onProgress: () => stop.abort() },
  );
  await expect(training).rejects.toMatchObject({ code: 'cancelled' });
});
