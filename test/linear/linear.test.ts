import { describe, expect, test } from 'vitest';
import { batchOf } from '../../src/core/data/items.js';
import { toSparse } from '../../src/core/data/sparse.js';
import { Random } from '../../src/core/random.js';
import { Dataset, LinearSVM, LogisticRegression, NaiveBayes, OneVsAll } from '../../src/index.js';
import { expectClose } from '../support/close.js';

const rows = Array.from({ length: 30 }, (_, r) =>
  Float32Array.from(
    { length: 5 },
    (_, c) =>
      ((r + c) % 3 > 0 ? (r * (c + 2) + Math.floor((r * r) / (c + 3))) % 5 : 0) + ((r % 7) % 3 === c ? 2 : 0),
  ),
);
const three = rows.map((_, r) => 'abc'[r % 10 ? (r % 7) % 3 : 2]);
const two = three.map((label) => (label === 'a' ? 'a' : 'b'));
const sparse = (items) => Dataset.fromBatches([toSparse(batchOf(items))]);
const margins = [-0.0154, -0.6551, -0.0626, -0.5588, 1.1484, -1.8833];

async function firstScores(learner, data, labels) {
  const model = await learner.fit({ data, labels });
  return (await model.apply(data).collect()).slice(0, 2).flatMap((scores) => [...scores]);
}

// The expected values are scikit-learn's, with C = 1 / lambda.
describe.each([
  ['dense', Dataset.from(rows)],
  ['sparse', sparse(rows)],
])('%s rows', (_, data) => {
  test.each([
    ['logistic', LogisticRegression({ lambda: 2 }), three, [0.4314, 0.0794, 0.4892, 0.0755, 0.9197, 0.0048]],
    [
      'balanced',
      LogisticRegression({ classWeights: 'balanced' }),
      three,
      [0.4495, 0.0619, 0.4886, 0.045, 0.9535, 0.0015],
    ],
    [
      'weighted',
      LogisticRegression({ classWeights: [{ label: 'a', weight: 3 }] }),
      two,
      [0.7081, 0.2919, 0.4494, 0.5506],
    ],
    ['SVM', LinearSVM({ lambda: 4 }), three, margins],
    ['one-vs-all', OneVsAll({ params: { lambda: 4 } }), three, margins],
    [
      'binary SVM',
      LinearSVM({ lambda: 4, classWeights: 'balanced' }),
      two,
      [0.2242, -0.2242, -0.2645, 0.2645],
    ],
    ['naive Bayes', NaiveBayes({ smoothing: 0.5 }), three, [0.46, 0.1574, 0.3826, 0.0976, 0.9001, 0.0024]],
  ])('%s matches scikit-learn', async (_, learner, labels, expected) => {
    expectClose(await firstScores(learner, data, labels), expected, 2e-3);
  });

  test('the dual solver comes close to the same margins', async () => {
    expectClose(await firstScores(LinearSVM({ lambda: 4, solver: 'dual' }), data, three), margins, 0.03);
  });

  test('an L1 SVM has the zeros of scikit-learn', async () => {
    const { graph } = await LinearSVM({ penalty: 'l1', lambda: 10 }).fit({ data, labels: three });
    const expected = [0.0544, 0, 0, 0, 0.318, -0.2412, -0.0619, 0, 0.122, 0, 0, 0, 0.0344, 0, 0];
    expect([...graph.step.weights.matrix].map(Math.sign)).toEqual(expected.map(Math.sign));
    expectClose(graph.step.weights.matrix, expected, 0.02);
  });
});

test.each([2, 6])('the row space takes the steps of the plain search, for %i classes', async (classes) => {
  const random = new Random(1);
  const wide = rows.map(() => Float32Array.from({ length: 90 }, () => (random.below(5) ? 0 : random.next())));
  const labels = rows.map((_, row) => String(row % classes));
  const learner = LogisticRegression({ precondition: false, iterations: 6, lambda: 0.1 });
  expect(learner.explain({ data: sparse(wide), labels }).text).toContain('space of the rows');
  expectClose(
    await firstScores(learner, sparse(wide), labels),
    await firstScores(learner, Dataset.from(wide), labels),
    1e-3,
  );
});

test.each([LinearSVM({ solver: 'dual' }), LogisticRegression({ precondition: false, iterations: 4 })])(
  'blocks of classes of any width give the same weights (%#)',
  async (learner) => {
    const random = new Random(2);
    const wide = Array.from({ length: 60 }, () =>
      Float32Array.from({ length: 150 }, () => (random.below(9) ? 0 : random.next())),
    );
    const training = { data: sparse(wide), labels: wide.map((_, row) => String(row % 27)) };
    const keys = [];
    for (const threads of [1, 3, 7]) keys.push((await learner.fit({ ...training, threads })).graph.key);
    expect(new Set(keys).size).toBe(1);
  },
);

test.each([
  [NaiveBayes(), /needs counts, but column \d+ holds -1/],
  [LinearSVM({ classWeights: [{ label: 'z', weight: 2 }] }), /"z", which is no label/],
  [OneVsAll({ learner: 'Softmax' }), /Softmax is none/],
])('a misuse is named', async (learner, message) => {
  const data = rows.map((row) => row.map((value) => value - 1));
  await expect(learner.fit({ data, labels: three })).rejects.toThrow(message);
});
