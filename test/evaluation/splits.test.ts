import fc from 'fast-check';
import { expect, test } from 'vitest';
import { labelBatch } from '../../src/core/data/items.js';
import { holdOut, kFold, stratifiedSample } from '../../src/evaluation/splits.js';

const unbalanced = labelBatch([...Array(900).fill('common'), ...Array(100).fill('rare')]);
const rare = (rows) => rows.filter((row) => row >= 900).length;

test('samples and splits keep the shares of the classes, and follow their seed', () => {
  expect([stratifiedSample(unbalanced, 0.2).length, rare(stratifiedSample(unbalanced, 0.2))]).toEqual([
    200, 20,
  ]);
  expect([holdOut(unbalanced, 0.3).held.length, rare(holdOut(unbalanced, 0.3).held)]).toEqual([300, 30]);
  expect(kFold(unbalanced, 4).map(({ held }) => rare(held))).toEqual([25, 25, 25, 25]);
  expect(stratifiedSample(unbalanced, 0.2, 1)).toEqual(stratifiedSample(unbalanced, 0.2, 1));
  expect(stratifiedSample(unbalanced, 0.2, 1)).not.toEqual(stratifiedSample(unbalanced, 0.2, 2));
});

test('every split is a partition of the rows that trains on every class', () => {
  const property = fc.property(
    fc.array(fc.constantFrom('a', 'b', 'c', 'd'), { minLength: 1 }),
    fc.integer({ min: 2, max: 6 }),
    (names, folds) => {
      const labels = labelBatch(names);
      for (const { train, held } of [holdOut(labels, 1 / folds), ...kFold(labels, folds)]) {
        expect([...train, ...held].sort((a, b) => a - b)).toEqual([...names.keys()]);
        expect(new Set(Array.from(train, (row) => names[row]))).toEqual(new Set(names));
      }
    },
  );
  fc.assert(property, { seed: 2 });
});
