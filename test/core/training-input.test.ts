import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import {
  Dataset,
  DecisionTree,
  decodePipeline,
  defineTransformer,
  encodePipeline,
  evaluate,
  LeastSquares,
  loadDataset,
  readInstance,
  trainModel,
} from '../../src/index.js';

const folder = mkdtempSync(join(tmpdir(), 'lintel-'));
afterAll(() => rmSync(folder, { recursive: true }));

function load(text, options = {}) {
  const path = join(folder, 'rows.csv');
  writeFileSync(path, text);
  return loadDataset(path, options);
}

test('a pipeline fitted on a file lines up later files by column name', async () => {
  const training = await load('label,x,y\na,5,0\nb,0,5\na,4,1\nb,1,4\n');
  const model = decodePipeline(encodePipeline(await LeastSquares().fit({ ...training, threads: 1 })));
  const swapped = await load('label,y,x\na,0,5\nb,5,0\n', { like: model.input });
  expect((await evaluate(model, swapped, { threads: 1 })).metrics.accuracy).toBe(1);
});

test.each([null, undefined, Number.NaN])('%s is no label', async (label) => {
  const training = { data: [[1], [2], [3]], labels: [label, 'a', 'b'], threads: 1 };
  await expect(LeastSquares().fit(training)).rejects.toThrow('Item 1 has no label');
});

test('records train once they are a table', async () => {
  const records = [{ plan: 'pro' }, { plan: 'free' }, { plan: 'pro' }, { plan: 'free' }];
  const train = (data) =>
    trainModel({ data, labels: ['a', 'b', 'a', 'b'] }, { recipe: 'decision-tree', threads: 1 });
  await expect(train(records)).rejects.toThrow('Dataset.from(records');
  const columns = [{ name: 'plan', type: 'category' }];
  const { model } = await train(Dataset.from(records, { kind: 'table', columns }));
  expect(await model.apply({ plan: 'free' })).toBe('b');
});

test('a custom node that throws or gives NaN is named', async () => {
  const Log = defineTransformer({
    kind: 'Log',
    input: 'vector',
    output: 'vector',
    item(row) {
      if (row[0] > 100) throw new Error('too big');
      return row.map(Math.log);
    },
  });
  const train = (data) =>
    Log()
      .andThen(DecisionTree())
      .fit({ data, labels: ['a', 'b'], threads: 1 });
  await expect(train([[1], [-1]])).rejects.toThrow('Log gave a value that is not a finite number');
  await expect((await train([[1], [2]])).apply([101])).rejects.toMatchObject({
    code: 'invalid-data',
    message: expect.stringContaining('Log failed on an item: too big'),
  });
});

test('a failure in a batch function names its node', async () => {
  const Picky = defineTransformer({
    kind: 'Picky',
    input: 'vector',
    output: 'vector',
    shape: ({ input }) => input,
    batch: () => () => {
      throw new Error('not these');
    },
  });
  await expect((await Picky().fit()).apply([1])).rejects.toMatchObject({
    code: 'invalid-data',
    message: expect.stringContaining('Picky failed on an item: not these'),
  });
});

test('a number too large for float32 is refused with the range', async () => {
  const { input } = await load('label,plan,age\na,pro,1\nb,free,2\n');
  await expect(readInstance({ record: { age: 1e300 } }, input)).rejects.toThrow('within ±3.4e38');
});

test('a file that is no model is told what a model is', () => {
  expect(() => decodePipeline(Buffer.from('label,x\na,1\n'))).toThrow('Expected a whole .pipe file');
});
