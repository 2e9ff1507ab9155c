import { describe, expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { decodePipeline, encodePipeline, trainModel } from '../../src/index.js';

/** Three well-separated clouds. */
function clouds(rows, seed = 0) {
  const random = new Random(seed);
  const labels = Array.from({ length: rows }, (_, row) => ['a', 'b', '__proto__'][row % 3]);
  const data = labels.map((_, row) =>
    [0, 1, 2, 3].map((column) => (column === row % 3 ? 6 : 0) + random.gaussian()),
  );
  return { data, labels };
}

const train = (request, rows = 90) => trainModel(clouds(rows), { threads: 1, recipe: 'linear', ...request });

describe('trainModel', () => {
  test('scores on the test set, and records how the model was made', async () => {
    const { model, metrics, heldOut, params, seed } = await train({ test: clouds(30, 1), seed: 7 });
    expect(metrics.test).toMatchObject({ count: 30, accuracy: 1 });
    expect(heldOut.on).toBe('test');
    expect({ params, seed }).toMatchObject({ params: { lambda: 1 }, seed: 7 });
    const loaded = decodePipeline(encodePipeline(model));
    expect(loaded.metadata).toMatchObject({ recipe: 'linear', metrics });
    expect(await loaded.apply([0, 0, 6, 0])).toBe('__proto__');
  });

  test('without a test set, validates on folds and fits on all rows', async () => {
    const { metrics, rows, heldOut } = await train({});
    expect(metrics.validation.count).toBe(90);
    expect(rows).toBe(90);
    expect([...heldOut.outcomes.rows].sort((a, b) => a - b)).toEqual([...Array(90).keys()]);
  });

  test('samples by class, the same for one seed', async () => {
    const [first, again, other] = await Promise.all([0, 0, 1].map((seed) => train({ sample: 0.4, seed })));
    expect(first.rows).toBe(36);
    expect(again.model.graph.key).toBe(first.model.graph.key);
    expect(other.model.graph.key).not.toBe(first.model.graph.key);
  });

  test('progress only rises, and ends at 1', async () => {
    const fractions = [];
    await train({ test: clouds(30, 1), onProgress: ({ fraction }) => fractions.push(fraction) });
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBeCloseTo(1);
  });

  test('a test label that training lacks counts as an error and is named', async () => {
    const { data, labels } = clouds(30, 1);
    const { metrics, warnings } = await train({ test: { data, labels: labels.with(0, 'new') } });
    expect(metrics.test.accuracy).toBeCloseTo(29 / 30);
    expect(warnings.join()).toContain('new');
  });
});

describe('tuning', () => {
  test('reports every candidate, and refits the best on all rows', async () => {
    const { data, labels } = clouds(150);
    // With a huge penalty only the intercept is left, which picks the most common class.
    const unbalanced = { data: [...data, ...data.slice(0, 1)], labels: [...labels, 'a'] };
    const options = { threads: 1, recipe: 'linear' };
    const tuned = await trainModel(unbalanced, {
      ...options,
      tune: { grid: { lambda: [1e12, 2] }, folds: 3 },
    });
    expect(tuned.search.candidates.map(({ params, chosen }) => [params.lambda, chosen])).toEqual([
      [1e12, false],
      [2, true],
    ]);
    expect(tuned.search.candidates[0].score).toBeLessThan(0.9);
    const direct = await trainModel(unbalanced, { ...options, params: { lambda: 2 } });
    expect(tuned.model.graph.key).toBe(direct.model.graph.key);
  });

  test("sets any node's parameter in a JSON pipeline", async () => {
    const { pipeline } = await train({
      recipe: undefined,
      pipeline: { steps: ['StandardScaler', 'PCA', 'LeastSquares'] },
      tune: { 'PCA.components': [1, 3] },
    });
    expect(pipeline.steps[1].params.components).toBe(3);
  });

  test('takes a bare parameter that only one node has', async () => {
    const { pipeline } = await train({
      recipe: undefined,
      pipeline: ['PCA', 'LeastSquares'],
      tune: { components: [1, 3] },
    });
    expect(pipeline.steps[0].params.components).toBe(3);
  });

  test.each([
    [{ tune: { lambda: 1 } }, /tune: must give a list of values/],
    [{ recipe: undefined, pipeline: ['LeastSquares'], tune: { depth: [1] } }, /"depth" names no node/],
    [
      { recipe: undefined, pipeline: ['L1Selector', 'LeastSquares'], tune: { lambda: [1] } },
      /"L1Selector.lambda" or "LeastSquares.lambda"/,
    ],
    [{ recipe: undefined, pipeline: [{ gather: ['PCA'] }, 'LeastSquares'] }, /Put VectorCombiner before it/],
    [{ tune: { 'Nothing.lambda': [1] } }, /names no node/],
    [{ tune: { lambda: [-1] } }, /lambda/],
    [{ tune: { lambda: [...Array(300).keys()] } }, /too many candidates/],
    [{ recipe: 'lineal' }, /no recipe named "lineal"/],
    [{ recipe: 'linear-pixels' }, /takes image data/],
    [{ pipeline: { steps: ['LeastSquares'] } }, /not both/],
    [{ recipe: undefined, pipeline: { steps: ['StandardScaler'] } }, /must end in a learner/],
  ])('refuses %j', async (request, message) => {
    await expect(train(request)).rejects.toThrow(message);
  });
});
