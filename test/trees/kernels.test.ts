import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { batchOf } from '../../src/core/data/items.js';
import { toSparse } from '../../src/core/data/sparse.js';
import { Random } from '../../src/core/random.js';
import {
  Dataset,
  DecisionTree,
  defineTransformer,
  LinearSVM,
  MaxClassifier,
  RandomForest,
  Sampler,
} from '../../src/index.js';
import { KernelSplitter } from '../../src/nodes/learn/trees/kernel-splitter.js';
import { sortedColumns } from '../../src/nodes/learn/trees/sorted-columns.js';

function table({ seed, rows, width, classes, share, noise }) {
  const random = new Random(seed);
  const cell = (column) => (column % 3 ? random.gaussian() : random.below(5) - 2);
  const data = Array.from({ length: rows }, () =>
    Array.from({ length: width }, (_, column) => (random.next() < share ? cell(column) : 0)),
  );
  const labelOf = (row) =>
    random.next() < noise ? random.below(classes) : Math.floor(Math.abs(3 * (row[0] + row.at(-1)))) % classes;
  return { data, labels: data.map((row, index) => String(index < 2 ? index : labelOf(row))) };
}

const tables = fc.record({
  seed: fc.nat(),
  rows: fc.constantFrom(2, 17, 300, 1500),
  width: fc.constantFrom(1, 3, 64, 67),
  classes: fc.constantFrom(2, 4, 5, 13),
  share: fc.constantFrom(0.3, 1),
  noise: fc.constantFrom(0, 0.2, 1),
});
const shared = {
  maxDepth: fc.constantFrom(2, 8, 40),
  maxBins: fc.constantFrom(2, 7, 32),
  minLeafRows: fc.constantFrom(1, 1, 5),
  classWeights: fc.constantFrom(
    'equal',
    'balanced',
    [{ label: '0', weight: 1e5 }],
    [{ label: '1', weight: 1e-5 }],
  ),
};
const forests = fc.record({
  ...shared,
  trees: fc.constant(2),
  featureSubset: fc.constantFrom('sqrt', 'all', 0.9),
  splitRows: fc.constantFrom(32, 128),
});

test.each([
  ['tree', fc.record(shared).map((params) => DecisionTree(params))],
  ['forest', forests.map((params) => RandomForest(params))],
])('the kernels grow the same %s as the plain forms', async (_, learners) => {
  const splits = vi.spyOn(KernelSplitter.prototype, 'split');
  const agree = async (description, learner) => {
    const training = { ...table(description), threads: 1 };
    const fast = await learner.fit(training);
    const inKernel = splits.mock.calls.length;
    const plain = await learner.fit({ ...training, optimize: false });
    expect(splits).toHaveBeenCalledTimes(inKernel);
    expect(fast.graph.step.weights).toEqual(plain.graph.step.weights);
  };
  await fc.assert(fc.asyncProperty(tables, learners, agree), { seed: 1, numRuns: 40 });
  expect(splits.mock.calls.length).toBeGreaterThan(1000);
  splits.mockRestore();
});

test('they agree when the columns and classes need several groups of histograms', async () => {
  const training = table({ seed: 1, rows: 600, width: 200, classes: 300, share: 0.5, noise: 1 });
  for (const learner of [
    DecisionTree({ maxDepth: 2 }),
    RandomForest({ trees: 1, maxDepth: 2, featureSubset: 0.8 }),
  ])
    expect((await learner.fit(training)).graph.key).toBe(
      (await learner.fit({ ...training, optimize: false })).graph.key,
    );
});

test('a tree learns from the rows that an expander leaves', async () => {
  const training = table({ seed: 2, rows: 6000, width: 3, classes: 2, share: 1, noise: 0 });
  const model = await Sampler({ count: 5000 })
    .andThen(DecisionTree({ maxDepth: 1 }))
    .fit(training);
  expect(model.graph.step.weights.masses.reduce((a, b) => a + b)).toBe(5000);
});

test('the sample for the bins is sorted by value in each column', () => {
  const row = fc.array(fc.float({ noNaN: true, noDefaultInfinity: true }), { minLength: 3, maxLength: 3 });
  const isSorted = (rows) => {
    const columnAt = sortedColumns(toSparse(batchOf(rows)));
    for (const column of [0, 1, 2])
      expect(columnAt(column)).toEqual(
        Float32Array.from(rows.map((values) => values[column]).filter(Boolean)).sort(),
      );
  };
  fc.assert(fc.property(fc.array(row, { minLength: 1, maxLength: 30 }), isSorted), { seed: 1, numRuns: 50 });
});

test.each([DecisionTree(), LinearSVM({ solver: 'dual' })])(
  'a kernel does not take the rows of an earlier fit for those of the next (%#)',
  async (learner) => {
    let isSwapped = false;
    const Swap = defineTransformer({
      kind: 'Swap',
      input: 'vector',
      output: 'vector',
      shape: ({ input }) => input,
      item: (row) => (isSwapped ? row.toReversed() : row),
    });
    const rows = [0, 1, 2, 3].map((corner) => [corner & 1, corner >> 1]);
    const labels = ['a', 'b', 'a', 'b'];
    const training = { data: Dataset.from(rows), labels: Dataset.labels(labels), threads: 1 };
    const pipeline = Swap().andThen(learner).andThen(MaxClassifier());
    for (isSwapped of [false, true])
      expect(await (await pipeline.fit(training)).applyAll(rows)).toEqual(labels);
  },
);

test('more classes than the kernel takes go to the plain form', async () => {
  const splits = vi.spyOn(KernelSplitter.prototype, 'split');
  const data = Array.from({ length: 8200 }, (_, row) => [row]);
  const model = await DecisionTree({ maxDepth: 1 }).fit({ data, labels: data.map(String), threads: 1 });
  expect(model.labels).toHaveLength(8200);
  expect(splits).not.toHaveBeenCalled();
  splits.mockRestore();
});
