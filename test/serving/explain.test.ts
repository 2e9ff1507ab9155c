import sharp from 'sharp';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { insights, predictResponse } from '../../src/http/serving/schemas.js';
import {
  CharacterNGrams,
  CommonSparseFeatures,
  LinearSVM,
  LowerCase,
  MaxClassifier,
  OneVsAll,
  Pipeline,
  TermFrequency,
  Tokenizer,
  trainModel,
  VectorCombiner,
} from '../../src/index.js';
import { examplesOf } from '../support/examples.js';
import { fitted, hashedSvm, switchModel, trained } from './models.js';
import { instanceOf, startService } from './service.js';

let service;
beforeAll(async () => {
  service = await startService();
});
afterAll(() => service.close());

async function explain(name, model, instance) {
  await service.add(name, await model);
  const { label, top, explanation } = predictResponse.parse(
    await service.predict(name, instance, '?explain=true'),
  );
  return { label, shown: top[0].score, ...explanation, first: explanation.contributions[0] };
}

async function insightsOf(name, query = {}) {
  return insights.parse((await service.api.get(`/models/${name}/insights`).query(query).expect(200)).body);
}

test('a linear model gives each value times its weight', async () => {
  expect(await explain('switch', switchModel(['off', 'on']), { vector: [3, 5] })).toMatchObject({
    label: 'on',
    method: 'linear',
    score: 6,
    baseline: 0,
    contributions: [{ feature: 'column 0', column: 0, contribution: 6 }],
  });
});

test('words add up to the margin, and each label has its top words', async () => {
  const found = await explain('svm', trained('text', 'text-svm'), { text: 'The HONEY of a moon' });
  expect(found).toMatchObject({
    method: 'linear',
    first: { feature: 'honey' },
    score: expect.closeTo(found.shown, 5),
  });
  const { topFeatures } = await insightsOf('svm', { limit: 3 });
  expect(
    topFeatures.map(({ label, features }) => [label, features.map(({ feature }) => feature).sort()]),
  ).toEqual([
    ['ant', ['colony', 'queen', 'tunnel']],
    ['bee', ['hive', 'honey', 'pollen']],
    ['cat', ['café', 'purr', 'whisker']],
  ]);
});

test('character n-grams add up into the words of the text', async () => {
  const terms = (cutter) => cutter.andThen(TermFrequency()).andThen(CommonSparseFeatures());
  const pipeline = LowerCase()
    .andThen(Pipeline.gather([terms(Tokenizer()), terms(CharacterNGrams())]))
    .andThen(VectorCombiner())
    .andThen(LinearSVM())
    .andThen(MaxClassifier());
  const found = await explain('runs', fitted('text', pipeline), { text: 'The  HONEYS, of\nthe hive' });
  expect(found.contributions.map(({ feature }) => feature).sort()).toEqual(['hive', 'honeys', 'of', 'the']);
  const total = found.contributions.reduce((sum, { contribution }) => sum + contribution, found.baseline);
  expect(total).toBeCloseTo(found.shown, 4);
  const { topFeatures } = await insightsOf('runs', { limit: 1000 });
  expect(topFeatures[1].features.map(({ feature }) => feature)).toEqual(
    expect.arrayContaining(['honey', 'hon…', '…ney']),
  );
});

test('under a softmax a telling word counts for the label, although all its log probabilities are negative', async () => {
  const { first } = await explain('bayes', trained('text', 'naive-bayes'), { text: 'the honey' });
  expect(first.feature).toBe('honey');
  expect(first.contribution).toBeGreaterThan(0);
});

test("one-vs-all is explained by the label's own learner", async () => {
  const { items } = examplesOf('vector', 2);
  const found = await explain('each', fitted('vector', OneVsAll().andThen(MaxClassifier())), {
    vector: [...items[1]],
  });
  expect(found).toMatchObject({ label: 'bee', method: 'linear', score: expect.closeTo(found.shown, 5) });
  expect(found.first.column % 3).toBe(1);
});

test("a forest's paths add up to its vote, by the table's columns", async () => {
  const record = { size: 1.5, plan: 'pro', note: 'honey' };
  const found = await explain('forest', trained('table', 'random-forest', { params: { trees: 10 } }), {
    record,
  });
  expect(found).toMatchObject({ method: 'paths', score: expect.closeTo(found.shown, 5) });
  expect(found.contributions.filter(({ feature }) => feature === 'plan')).toMatchObject([{ column: 'plan' }]);
  const { importances } = await insightsOf('forest', { limit: 1000 });
  expect(importances.reduce((sum, { importance }) => sum + importance, 0)).toBeCloseTo(1, 4);
});

test('a vector with named columns is explained by their names, and shows what its selection kept', async () => {
  const { items, names } = examplesOf('vector');
  const data = items.map((item) => [7, item[1]]);
  const input = { shape: { kind: 'vector', width: 2 }, hints: { columns: ['constant', 'honey'] } };
  const training = { data, labels: names.map((name) => (name === 'bee' ? name : 'other')), input };
  const { model } = await trainModel(training, {
    recipe: 'decision-tree',
    params: { select: 'non-constant' },
    threads: 1,
  });
  const { first } = await explain('named', model, { record: { constant: 7, honey: 3.5 } });
  expect(first).toMatchObject({ feature: 'honey', column: 'honey' });
  expect((await insightsOf('named')).selection).toEqual({ of: 2, columns: [1], names: ['honey'] });
});

test('occlusion finds the region that decides', async () => {
  const picture = (left) => {
    const data = new Uint8Array(16 * 16);
    for (const y of [2, 3]) data.fill(255, 16 * y + left, 16 * y + left + 2);
    return { height: 16, width: 16, channels: 1, data };
  };
  const training = { data: [2, 12, 2, 12].map(picture), labels: ['left', 'right', 'left', 'right'] };
  const { model } = await trainModel(training, { recipe: 'linear-pixels', threads: 1 });
  expect(await explain('spot', model, await instanceOf('image', picture(12)))).toMatchObject({
    label: 'right',
    method: 'occlusion',
    image: { width: 16, height: 16 },
    first: { region: { x: 12, y: 2, width: 2, height: 2 }, contribution: expect.closeTo(1, 2) },
  });
});

test('features that cannot be named fall back to occlusion', async () => {
  expect(await explain('hashed', fitted('text', hashedSvm()), { text: 'the honey of honey' })).toMatchObject({
    method: 'occlusion',
    first: { feature: 'honey' },
  });
});

test('filters come as small pictures', async () => {
  await service.add('filters', await trained('image', 'random-vocab', { params: { filters: 8 } }));
  const { filters } = await insightsOf('filters', { limit: 3 });
  expect([filters.count, filters.images.length]).toEqual([8, 3]);
  expect(await sharp(Buffer.from(filters.images[0], 'base64')).metadata()).toMatchObject({
    width: 6,
    height: 6,
  });
});
