import { describe, expect, test } from 'vitest';
import { batchOf } from '../../src/core/data/items.js';
import { toSparse } from '../../src/core/data/sparse.js';
import { Random } from '../../src/core/random.js';
import { Dataset, DecisionTree, MaxClassifier, RandomForest, trainModel } from '../../src/index.js';
import { pathContributions, treeImportances } from '../../src/nodes/learn/trees/explain-trees.js';

/** Rows of small whole numbers; `share` of them are set. */
function grid(count, width, labelOf, share = 1) {
  const random = new Random(3);
  const data = Array.from({ length: count }, () =>
    Array.from({ length: width }, () => (random.next() < share ? random.below(9) - 3 : 0)),
  );
  return { data, labels: data.map((row) => String(labelOf(row, random))) };
}

const predict = async (learner, training, rows = training.data) =>
  (await learner.andThen(MaxClassifier()).fit(training)).applyAll(rows);

const impurities = {
  gini: (shares) => 1 - shares.reduce((sum, share) => sum + share * share, 0),
  entropy: (shares) => -shares.reduce((sum, share) => sum + share * Math.log(share), 0),
};

function summedImpurity(name, labels) {
  const shares = [...new Set(labels)].map(
    (own) => labels.filter((label) => label === own).length / labels.length,
  );
  return labels.length * impurities[name](shares);
}

describe('DecisionTree', () => {
  test.each([
    ['gini', 7, 1],
    ['entropy', 7, 1],
    ['gini', 150, 0.02],
  ])('its split is the best of all by %s, with %i columns', async (impurity, width, share) => {
    const training = grid(
      300,
      width,
      (row, random) => (row[2] > 0 ? random.below(2) : random.below(4)),
      share,
    );
    const cost = (column, threshold) =>
      [true, false].reduce(
        (sum, side) =>
          sum +
          summedImpurity(
            impurity,
            training.labels.filter((_, row) => training.data[row][column] <= threshold === side),
          ),
        0,
      );
    const all = training.data[0].flatMap((_, column) =>
      [-3, -2, -1, 0, 1, 2, 3, 4].map((cut) => cost(column, cut)),
    );
    const { columns, thresholds } = (await DecisionTree({ maxDepth: 1, impurity }).fit(training)).graph.step
      .weights;
    expect(cost(columns[0], thresholds[0])).toBeCloseTo(Math.min(...all), 9);
  });

  test.each([2, 32, 256])('learns an exclusive or with %i bins', async (maxBins) => {
    const data = [0, 1, 2, 3].map((corner) => [corner & 1, corner >> 1]);
    const labels = ['same', 'other', 'other', 'same'];
    expect(await predict(DecisionTree({ maxBins }), { data, labels })).toEqual(labels);
  });

  test('separates as many values as it has bins, also neighbouring floats', async () => {
    const data = Array.from({ length: 256 }, (_, step) => [1 + step * 2 ** -23]);
    const labels = data.map((_, step) => String(step % 3));
    expect(await predict(DecisionTree({ maxBins: 256, maxDepth: 300 }), { data, labels })).toEqual(labels);
  });

  test.each([1, 0.02])('dense and sparse rows give one tree when %d of the values are set', async (share) => {
    const { data, labels } = grid(
      400,
      100,
      (row) => row.slice(0, 30).filter((value) => value < 0).length % 3,
      share,
    );
    const sparse = Dataset.fromBatches([toSparse(batchOf(data))]);
    const learner = DecisionTree({ maxDepth: 100 });
    const [first, second] = [
      await learner.fit({ data, labels }),
      await learner.fit({ data: sparse, labels }),
    ];
    expect(second.graph.step.key).toBe(first.graph.step.key);
    expect(await second.apply(sparse).collect()).toEqual(await first.applyAll(data));
    expect(await predict(learner, { data: sparse, labels }, data)).toEqual(labels);
  });

  test('one question parts any set of categories, and an unseen one follows the majority', async () => {
    const data = Array.from({ length: 500 }, (_, row) => [row % 50]);
    const labels = data.map(([code]) => (code % 3 === 1 ? 'few' : 'most'));
    const learner = DecisionTree({ maxDepth: 1, categorical: [0] });
    expect(await predict(learner, { data, labels }, [...data, [77]])).toEqual([...labels, 'most']);
  });

  test('leaves hold at least minLeafRows', async () => {
    const training = grid(200, 5, (_, random) => random.below(2));
    const { columns, sizes, masses } = (await DecisionTree({ minLeafRows: 15 }).fit(training)).graph.step
      .weights;
    const left = [...masses];
    const leaves = [...sizes]
      .filter((_, node) => columns[node] < 0)
      .map((size) => left.splice(0, size).reduce((a, b) => a + b));
    expect(leaves.length).toBeGreaterThan(3);
    expect(Math.min(...leaves)).toBeGreaterThanOrEqual(15);
  });

  test('class weights change the shares of a leaf', async () => {
    const training = { data: [[1], [1], [1], [1]], labels: ['a', 'a', 'a', 'b'] };
    const shares = async (classWeights) => [
      ...(await (await DecisionTree({ classWeights }).fit(training)).apply([1])),
    ];
    expect(await shares('equal')).toEqual([0.75, 0.25]);
    expect(await shares('balanced')).toEqual([0.5, 0.5]);
    expect(await shares([{ label: 'b', weight: 9 }])).toEqual([0.25, 0.75]);
  });

  test('names a categorical column that does not exist', async () => {
    await expect(DecisionTree({ categorical: [5] }).fit(grid(20, 2, (row) => row[0]))).rejects.toThrow(
      /column 5/,
    );
  });

  test('tuning picks the depth that the labels need', async () => {
    const training = grid(1500, 3, (row) => row.filter((value) => value > 1).length);
    const { params } = await trainModel(training, {
      recipe: 'decision-tree',
      tune: { maxDepth: [1, 2, 3] },
      threads: 1,
    });
    expect(params.maxDepth).toBe(3);
  });
});

describe('RandomForest', () => {
  const training = grid(900, 9, (row) => row[1] + row[4] > 2);

  test('finds the columns that matter', async () => {
    const importances = treeImportances((await RandomForest({ trees: 20 }).fit(training)).graph);
    expect(importances.reduce((a, b) => a + b)).toBeCloseTo(1, 5);
    expect([...importances.keys()].filter((column) => importances[column] > 0.1)).toEqual([1, 4]);
  });

  test('path contributions add up to the score', async () => {
    const model = await RandomForest({ trees: 7, maxDepth: 4, categorical: [1] }).fit(training);
    for (const row of training.data.slice(0, 5)) {
      const { baseline, contributions } = pathContributions(model.graph, Float32Array.from(row), 1);
      expect(contributions.reduce((a, b) => a + b, baseline)).toBeCloseTo((await model.apply(row))[1], 5);
    }
  });

  test('a majority vote gives whole votes', async () => {
    const model = await RandomForest({ trees: 4, maxDepth: 2, vote: 'majority' }).fit(training);
    const votes = (await model.applyAll(training.data)).map(([share]) => 4 * share);
    expect(votes.filter((count) => !Number.isInteger(count))).toEqual([]);
    expect(new Set(votes).size).toBeGreaterThan(2);
  });

  test('splitting on samples loses neither a rare class nor a rare column', async () => {
    const data = Array.from({ length: 1000 }, (_, row) => [+(row % 200 === 7), 1]);
    const labels = data.map(([mark]) => (mark ? 'rare' : 'common'));
    expect(await predict(RandomForest({ trees: 9, splitRows: 32 }), { data, labels })).toEqual(labels);
  });

  test('another seed gives another forest', async () => {
    const key = async (seed) => (await RandomForest({ trees: 2, seed }).fit(training)).graph.key;
    expect(await key(1)).not.toBe(await key(2));
  });
});

test.each([DecisionTree(), RandomForest({ trees: 6 })])(
  'threads do not change the model (%#)',
  async (learner) => {
    const training = grid(2500, 6, (row, random) => (row[0] + random.below(4)) % 3);
    const threaded = await learner.fit({ ...training, threads: 2, alwaysUseThreads: true });
    expect(threaded.graph.key).toBe((await learner.fit({ ...training, threads: 1 })).graph.key);
  },
);
