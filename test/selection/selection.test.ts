import { expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import {
  DropConstantColumns,
  keptFeatures,
  L1Selector,
  pipelineFromJSON,
  trainModel,
  VarianceThreshold,
} from '../../src/index.js';
import { examplesOf } from '../support/examples.js';

const random = new Random(1);
const labels = Array.from({ length: 200 }, (_, row) => String(row % 2));
// A constant, a faint sign of the label, loud noise, a clear sign, and zeros.
const data = labels.map((label) => [
  7,
  0.001 * (+label + 0.6 * random.gaussian()),
  50 * random.gaussian(),
  4 * label + 1.5 * random.gaussian(),
  0,
]);
const keptBy = async (selector) => keptFeatures(await selector.fit({ data, labels })).columns;

test('drops constant columns', async () => {
  expect(await keptBy(DropConstantColumns())).toEqual([1, 2, 3]);
});

test('drops columns of little variance', async () => {
  expect(await keptBy(VarianceThreshold())).toEqual([2, 3]);
  await expect(keptBy(VarianceThreshold({ threshold: 1e9 }))).rejects.toThrow(/largest variance is .* Lower/);
});

test('an L1 SVM keeps fewer columns as its penalty grows, whatever their scale', async () => {
  expect(await keptBy(L1Selector({ lambda: 30 }))).toEqual([1, 3]);
  expect(await keptBy(L1Selector({ lambda: 280 }))).toEqual([3]);
  await expect(keptBy(L1Selector({ lambda: 1e6 }))).rejects.toThrow(/Lower its lambda/);
});

test('kept features are counted from before the first selection', async () => {
  const steps = [
    'DropConstantColumns',
    'VarianceThreshold',
    'StandardScaler',
    { node: 'L1Selector', params: { lambda: 30 } },
    'DecisionTree',
  ];
  expect(keptFeatures(await pipelineFromJSON(steps).fit({ data, labels }))).toEqual({ of: 5, columns: [3] });
  expect(keptFeatures(await pipelineFromJSON(['DecisionTree']).fit({ data, labels }))).toBeUndefined();
});

test.each(['decision-tree', 'random-forest', 'linear-svm', 'logistic-regression'])(
  '%s selects from a table',
  async (recipe) => {
    const { model } = await trainModel(examplesOf('table'), { recipe, params: { select: 'variance' } });
    expect(keptFeatures(model).names).toEqual(['size']);
  },
);
