import { expect, test } from 'vitest';
import { batchOf, labelBatch } from '../../src/core/data/items.js';
import { toSparse } from '../../src/core/data/sparse.js';
import { measure } from '../../src/evaluation/metrics.js';
import { Dataset, StandardScaler } from '../../src/index.js';
import {
  columnSummaryOf,
  mergeColumnSummaries,
  sampleVariance,
} from '../../src/nodes/vector/column-statistics.js';
import { expectClose } from '../support/close.js';

// The expected values are what scikit-learn 1.2.1 gives for the same numbers.

test('metrics for several classes match scikit-learn', () => {
  const scores = batchOf([
    [7, 2, 1, 0],
    [1, 6, 3, 0],
    [2, 5, 3, 0],
    [1, 1, 8, 0],
    [4, 3, 2, 1],
    [3, 2, 5, 0],
    [1, 2, 3, 4],
    [6, 1, 3, 0],
    [2, 7, 1, 0],
    [5, 1, 4, 0],
  ]);
  const { metrics } = measure([...'abcd'], scores, labelBatch([...'abacabccba']));
  expect(metrics.confusion).toEqual([
    [3, 1, 0, 0],
    [0, 2, 1, 0],
    [1, 0, 1, 1],
    [0, 0, 0, 0],
  ]);
  expectClose(
    [metrics.accuracy, metrics.error, metrics.macroF1, metrics.weightedF1],
    [0.6, 0.4, 0.4541666666666666, 0.62],
    1e-12,
  );
  expectClose(metrics.perClass.c, { precision: 0.5, recall: 1 / 3, f1: 0.4, support: 3 }, 1e-12);
  expect(metrics.perClass.d).toEqual({ precision: 0, recall: 0, f1: 0, support: 0 });
  expect(metrics.topK).toEqual({ 1: 0.6, 2: 0.8, 3: 1 });
});

test('ROC AUC and the thresholds match scikit-learn, ties included', () => {
  const scores = batchOf([0.9, 0.8, 0.8, 0.6, 0.4, 0.4, 0.3, 0.1].map((score) => [1 - score, score]));
  const { binary } = measure(['0', '1'], scores, labelBatch([...'11010100'])).metrics;
  expect([binary.positive, binary.rocAuc]).toEqual(['1', 0.8125]);
  expectClose(
    binary.thresholds.map(({ threshold, precision, recall }) => [threshold, precision, recall]),
    [
      [0.9, 1, 0.25],
      [0.8, 0.66666667, 0.5],
      [0.6, 0.75, 0.75],
      [0.4, 0.66666667, 1],
      [0.3, 0.57142857, 1],
      [0.1, 0.5, 1],
    ],
    1e-6,
  );
});

test('labels match by name, and unknown ones are errors that are reported', () => {
  const { metrics } = measure(
    ['z', '__proto__'],
    batchOf([
      [1, 0],
      [0, 1],
      [0, 1],
      [1, 0],
    ]),
    labelBatch(['z', '__proto__', 'new', 'new']),
  );
  expect([metrics.accuracy, metrics.confusion, metrics.unknownLabels]).toEqual([
    0.5,
    [
      [1, 0],
      [0, 1],
    ],
    { new: 2 },
  ]);
  expect(Object.keys(metrics.perClass)).toEqual(['z', '__proto__']);
});

const rows = [
  [1, 0, 5, -2],
  [2, 0, 5, 0],
  [4, 3, 5, 0],
  [9, 0, 5, 7],
];
// scikit-learn divides by n where Lintel divides by n - 1.
const bessel = 4 / 3;

test.each([
  ['dense', (batch) => batch],
  ['sparse', toSparse],
])('%s statistics and scaling match scikit-learn', async (_name, store) => {
  const summary = mergeColumnSummaries(
    columnSummaryOf(store(batchOf(rows.slice(0, 1)))),
    columnSummaryOf(store(batchOf(rows.slice(1)))),
  );
  expectClose(
    [summary.mean, summary.min, summary.max, summary.nonZeros],
    [
      [4, 0.75, 5, 1.25],
      [1, 0, 5, -2],
      [9, 3, 5, 7],
      [4, 1, 4, 2],
    ],
    1e-12,
  );
  expectClose(
    sampleVariance(summary),
    [9.5, 1.6875, 0, 11.6875].map((variance) => variance * bessel),
    1e-12,
  );
  const data = Dataset.fromBatches([store(batchOf(rows))]);
  const centred = await StandardScaler().fit({ data });
  expectClose(
    await centred.apply(rows[3]),
    [1.62221421, -0.57735027, 0, 1.68192658].map((value) => value / Math.sqrt(bessel)),
    1e-6,
  );
  const scaled = await StandardScaler({ withMean: false }).fit({ data });
  expectClose(
    await scaled.apply(rows[3]),
    [2.91998558 / Math.sqrt(bessel), 0, 5, 2.04756279 / Math.sqrt(bessel)],
    1e-6,
  );
  expect((await scaled.apply(data).toBatch()).kind).toBe(store(batchOf(rows)).kind);
});
