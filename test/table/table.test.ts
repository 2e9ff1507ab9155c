import { expect, test } from 'vitest';
import {
  Dataset,
  decodePipeline,
  encodePipeline,
  recipes,
  TableEncoder,
  trainModel,
} from '../../src/index.js';
import { featureNames } from '../../src/nodes/vector/selection/feature-origins.js';
import { expectClose } from '../support/close.js';
import { examplesOf } from '../support/examples.js';

const tableOf = (rows, types) =>
  Dataset.from(rows, {
    kind: 'table',
    columns: Object.entries(types).map(([name, type]) => ({ name, type })),
  });

const data = tableOf(
  [
    { age: 10, plan: 'pro', note: 'Late, late refund' },
    { age: 30, plan: 'pro', note: 'refund' },
    { age: 20, plan: 'basic', note: null },
    { age: null, plan: null, note: 'refund' },
  ],
  { age: 'number', plan: 'category', note: 'text' },
);

test('features have readable names', async () => {
  const { graph } = await TableEncoder().fit({ data });
  expect(featureNames(graph)).toEqual([
    'age',
    'age is missing',
    'plan=pro',
    'plan is missing',
    'plan=basic',
    'note: refund',
    'note: late',
  ]);
});

test('encodes numbers, categories and words, in any key order', async () => {
  const encoder = await TableEncoder().fit({ data });
  const [refund, late] = [1 + Math.log(4 / 3), 1 + Math.log(4)];
  const length = Math.hypot(refund, late);
  expectClose(await encoder.apply({ note: 'LATE refund now', plan: ' basic ', age: 40 }), [
    2,
    0,
    0,
    0,
    1,
    refund / length,
    late / length,
  ]);
});

test('missing and unseen values are no error', async () => {
  const encoder = await TableEncoder().fit({ data });
  expect([...(await encoder.apply({}))]).toEqual([0, 1, 0, 1, 0, 0, 0]);
  expect([...(await encoder.apply({ age: 1e300, plan: 'gold', note: 'hello' }))]).toEqual([
    1e6, 0, 0, 0, 0, 0, 0,
  ]);
});

test('codes come first, and ignored columns are left out', async () => {
  const encoder = await TableEncoder({ categories: 'codes', ignore: ['note'] }).fit({ data });
  expect(featureNames(encoder.graph)).toEqual(['plan', 'age', 'age is missing']);
  expect((await encoder.applyAll([{ plan: 'basic' }, { plan: 'gold' }])).map(([code]) => code)).toEqual([
    2, -1,
  ]);
  await expect(TableEncoder({ ignore: ['Age'] }).fit({ data })).rejects.toThrow(
    /columns are: age, plan, note/,
  );
});

test('large numbers keep their differences, over several partitions', async () => {
  const rows = Array.from({ length: 3001 }, (_, row) => ({ time: 1.7e12 + row, id: `row ${row}` }));
  const encoder = await TableEncoder().fit({
    data: tableOf(rows, { time: 'number', id: 'category' }),
    threads: 1,
  });
  expect(featureNames(encoder.graph)).toEqual(['time']);
  expectClose(await encoder.apply(rows[0]), [-1500 / Math.sqrt((3001 * 3002) / 12)]);
});

test('any string is a name, a category or a word, also after saving', async () => {
  const rows = ['__proto__', 'constructor'].map((value) => ({ ['__proto__']: value, toString: value }));
  const odd = tableOf(rows, { ['__proto__']: 'category', toString: 'text' });
  const encoder = decodePipeline(encodePipeline(await TableEncoder().fit({ data: odd })));
  expect([...(await encoder.apply(rows[1]))]).toEqual([0, 1, 1, 0]);
});

test('a table with nothing in it says so', async () => {
  const empty = tableOf([{ note: null }, { note: '...' }], { note: 'text' });
  await expect(TableEncoder().fit({ data: empty })).rejects.toThrow(/nothing to learn from/);
});

test.each(recipes.filter(({ accepts }) => accepts.includes('vector')).map(({ name }) => name))(
  '%s learns from a table',
  async (recipe) => {
    const { metrics, model } = await trainModel(examplesOf('table'), {
      recipe,
      test: examplesOf('table', 30, 2),
    });
    expect(metrics.test.accuracy).toBeGreaterThan(0.9);
    expect(await model.apply({ note: 'purr unheard', plan: 'team', size: 2.5 })).toBe('cat');
  },
);
