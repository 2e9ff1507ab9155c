import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { filesOf } from '../../bench/support/real-data.js';
import { keptFeatures, loadDataset, StandardScaler, trainModel } from '../../dist/index.js';

describe.runIf(process.env.LINTEL_TEST_DATA)('scaled MNIST, from LIBSVM files', () => {
  const scaler = { node: 'StandardScaler', params: { withMean: false } };
  const tree = { node: 'DecisionTree', params: { maxDepth: 5 } };
  let training;
  let testing;

  async function treeAfter(selectors, sample = 0.4) {
    const pipeline = [scaler, ...selectors, tree];
    const { model, metrics } = await trainModel(training, { pipeline, sample, test: testing });
    return { accuracy: metrics.test.accuracy, kept: keptFeatures(model)?.columns.length };
  }

  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), 'lintel-libsvm-'));
    training = await loadDataset(filesOf('mnist-libsvm', 'train', folder));
    testing = await loadDataset(filesOf('mnist-libsvm', 'test', folder), { like: training.input });
    rmSync(folder, { recursive: true });
  });

  test('the first row is a 5 that sums to 27,525, and to 319 once scaled', async () => {
    const [row] = await training.data.select([0]).collect();
    const scaled = await (await StandardScaler(scaler.params).fit(training)).apply(row);
    const sum = (vector) =>
      Math.round((ArrayBuffer.isView(vector) ? vector : vector.values).reduce((a, b) => a + b));
    expect([await training.labels.select([0]).collect(), sum(row), sum(scaled)]).toEqual([
      ['5'],
      27_525,
      319,
    ]);
  });

  test('dropping the pixels that hardly vary costs under a point', async () => {
    const { accuracy } = await treeAfter([]);
    for (const selector of [
      'DropConstantColumns',
      { node: 'VarianceThreshold', params: { threshold: 0.5 } },
    ]) {
      const selected = await treeAfter([selector]);
      expect(selected.kept).toBeLessThan(720);
      expect(selected.accuracy).toBeGreaterThan(accuracy - 0.01);
    }
  });

  test('an L1 SVM keeps fewer pixels as its penalty grows', async () => {
    const keptAt = async (lambda) =>
      (await treeAfter([{ node: 'L1Selector', params: { lambda } }], 0.05)).kept;
    expect(await keptAt(500)).toBeLessThan(await keptAt(10));
  });
});
