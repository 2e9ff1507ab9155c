import { expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { Dataset, trainModel } from '../../src/index.js';
import { patchVocab } from '../../src/recipes/image/patch-vocab.js';
import { expectClose } from '../support/close.js';
import { classes, examplesOf } from '../support/examples.js';

function build(params, input, rows = 60) {
  return patchVocab.build(patchVocab.params.parse(params), { input, rows, classes, seed: 0 });
}

/** Dark on the left or on the right. */
function halves(height, width, channels, seed) {
  const random = new Random(seed);
  const items = Array.from({ length: 16 }, (_, row) => ({
    height,
    width,
    channels,
    data: new Uint8Array(height * width * channels).map(
      (_, index) =>
        (Math.floor(index / channels) % width < width / 2 === (row % 2 === 0) ? 20 : 200) + random.below(20),
    ),
  }));
  return { data: Dataset.from(items), labels: Dataset.labels(items.map((_, row) => classes[row % 2])) };
}

test.each([
  ['random-vocab', {}],
  ['patch-vocab', {}],
  [
    'patch-vocab',
    { whiten: false, intercept: false, squareRoot: false, patchSize: 4, poolSize: 4, poolStride: 3 },
  ],
  ['patch-vocab', { flips: true, poolSize: 100 }],
])('%s learns stripes with %j', async (recipe, params) => {
  const { metrics } = await trainModel(examplesOf('image'), {
    recipe,
    params: { filters: 16, ...params },
    test: examplesOf('image', 30, 2),
  });
  expect(metrics.test.accuracy).toBe(1);
});

test.each([
  [1, 2, 1],
  [4, 4, 3],
  [6, 300, 1],
  [150, 200, 3],
])('patch-vocab takes images of %i x %i x %i', async (...size) => {
  const options = { recipe: 'patch-vocab', params: { filters: 16 }, test: halves(...size, 2) };
  expect((await trainModel(halves(...size, 1), options)).metrics.test.accuracy).toBe(1);
});

test('blank images give finite scores', async () => {
  const blank = { height: 12, width: 12, channels: 1, data: new Uint8Array(144) };
  const data = Dataset.from([blank, blank, blank]);
  const model = await build({ filters: 200 }, data.shape).fit({ data, labels: classes });
  expectClose(await model.scores().apply(blank), new Float32Array(3).fill(-1 / 3));
});

test('blocks of filters reach the exact solution', async () => {
  const { data, labels } = examplesOf('image');
  const scoresWith = async (params) => {
    const model = await build({ filters: 7, lambda: 300, ...params }, data.shape).fit({ data, labels });
    return model.scores().apply(data).collect();
  };
  expectClose(await scoresWith({ solver: 'block', blockSize: 24, epochs: 30 }), await scoresWith({}), 1e-3);
});

test('10,000 filters on 50,000 images are planned in blocks, within 6 GB', () => {
  const shape = { kind: 'image', height: 32, width: 32, channels: 3 };
  const summary = { shape, rows: 50_000, labels: { kind: 'label', classes } };
  const plan = build({ filters: 10_000 }, shape, 50_000).explain({ summary, threads: 2, memoryBytes: 6e9 });
  expect(plan.text).toMatch(/block/);
  expect(plan.peakBytes).toBeLessThan(6e9);
});
