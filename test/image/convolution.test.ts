import { describe, expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { Convolver, Dataset, Pooler, RandomFilters, SymmetricRectifier } from '../../src/index.js';
import { expectClose } from '../support/close.js';
import { imageOf, noise, outputsOf } from './images.js';

describe('the plain forms', () => {
  test('Convolver normalises a patch, subtracts the mean and multiplies', async () => {
    // The patch 0 2 4 6 has mean 3 and sample variance 20/3; the flat one gives only the mean's share.
    const convolver = Convolver(
      { patchSize: 2, varianceOffset: 7 / 3 },
      { filters: Float32Array.of(1, 0, 0, 0, 0, 0, 3, 3), mean: Float32Array.of(0.5, 0, 0, 0) },
    );
    const images = [
      imageOf([
        [0, 2],
        [4, 6],
      ]),
      imageOf([
        [9, 9],
        [9, 9],
      ]),
    ];
    for (const optimize of [false, true])
      expectClose(await outputsOf(convolver, images, optimize), [
        imageOf([[-1.5, 4]], 2),
        imageOf([[-0.5, 0]], 2),
      ]);
  });

  test('SymmetricRectifier puts the positive halves before the negative ones', async () => {
    const [output] = await outputsOf(SymmetricRectifier(), [imageOf([[1, -2, 0.1, -0.25]], 2)]);
    expect([...output.data]).toEqual([0.75, 0, 0, 1.75, 0, 0, 0, 0]);
  });

  test.each([
    ['sum', [-12, -16]],
    ['mean', [-3, -4]],
    ['max', [-1, -2]],
  ])('Pooler takes the %s of overlapping windows', async (mode, expected) => {
    const [output] = await outputsOf(Pooler({ size: 2, stride: 1, mode }), [
      imageOf([
        [-1, -2, -3],
        [-4, -5, -6],
      ]),
    ]);
    expect([...output.data]).toEqual(expected);
  });
});

describe('the fused kernel', () => {
  function chain({ size: [, , channels], filters, patchSize, alpha, pool }) {
    const random = new Random(1);
    const draw = (count) =>
      new Float32Array(count * patchSize ** 2 * channels).map(() => random.gaussian() / 4);
    return Convolver({ patchSize }, { filters: draw(filters), mean: draw(1) })
      .andThen(SymmetricRectifier({ alpha }))
      .andThen(Pooler(pool));
  }

  test.each([
    { name: 'quadrants', size: [32, 32, 3], filters: 9, patchSize: 6, pool: { size: 14, stride: 13 } },
    { name: 'several tiles of filters', size: [40, 40, 1], filters: 555, patchSize: 2, pool: { size: 19 } },
    {
      name: 'much overlap',
      size: [28, 28, 1],
      filters: 5,
      patchSize: 6,
      pool: { size: 8, stride: 3 },
      alpha: 0.3,
    },
    {
      name: 'gaps',
      size: [11, 19, 4],
      filters: 3,
      patchSize: 4,
      pool: { size: [2, 3], stride: [5, 4], mode: 'mean' },
    },
    {
      name: 'a margin in no pool',
      size: [15, 20, 3],
      filters: 16,
      patchSize: 3,
      pool: { size: [5, 7] },
      alpha: 2,
    },
    { name: 'one position', size: [3, 3, 3], filters: 1, patchSize: 3, pool: { size: 1 }, alpha: 0 },
    {
      name: 'maxima',
      size: [9, 8, 3],
      filters: 4,
      patchSize: 3,
      pool: { size: 3, mode: 'max' },
      fused: false,
    },
    { name: 'many pools', size: [20, 20, 1], filters: 2, patchSize: 2, pool: { size: 1 }, fused: false },
  ])('agrees with the plain form on $name', async ({ fused = true, ...example }) => {
    const images = noise(11, ...example.size);
    const pipeline = chain(example);
    expect(pipeline.explain({ data: Dataset.from(images) }).text.includes('ConvolveRectifyPool')).toBe(fused);
    const expected = await outputsOf(pipeline, images, false);
    // An x64 CPU pools with convolutions, and the other devices with products.
    for (const device of ['auto', 'tfjs-wasm'] as const)
      expectClose(await outputsOf(pipeline, images, true, device), expected, 1e-5);
  });
});

test('a filter or a pool larger than the image is refused with the sizes', async () => {
  const images = noise(1, 5, 9, 1);
  await expect(outputsOf(RandomFilters(), images)).rejects.toThrow(/RandomFilters.*5x9x1.*6 pixels/);
  await expect(outputsOf(Pooler({ size: [2, 10] }), images)).rejects.toThrow(/Pooler.*10 pixels/);
});

test('a photo too large to convolve is refused before any work', () => {
  const summary = { shape: { kind: 'image', height: 3000, width: 4000, channels: 3 }, rows: 10 };
  expect(() => RandomFilters().explain({ summary })).toThrow(/put Resize first/);
});
