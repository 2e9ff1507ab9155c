import { expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import {
  Dataset,
  ImageVectorizer,
  LearnedFilters,
  PatchNormalizer,
  Resize,
  Windower,
  ZCAWhitener,
} from '../../src/index.js';
import { expectClose } from '../support/close.js';
import { imageOf, noise, outputsOf } from './images.js';

test('PatchNormalizer divides by the root of the sample variance plus 10', async () => {
  const rows = [Float32Array.of(1, 2, 3), Float32Array.of(7, 7, 7)];
  expectClose(await outputsOf(PatchNormalizer(), rows), [
    [-(11 ** -0.5), 0, 11 ** -0.5],
    [0, 0, 0],
  ]);
});

test('ZCAWhitener gives unit covariance', async () => {
  const random = new Random(0);
  const rows = Array.from({ length: 200 }, () => {
    const [a, b, c] = [random.gaussian(), random.gaussian(), random.gaussian()];
    return Float32Array.of(100 + a, 3 * a + b, a - b + c / 2);
  });
  const white = await outputsOf(ZCAWhitener({ epsilon: 1e-9 }), rows);
  const covariance = [0, 1, 2].flatMap((i) =>
    [0, 1, 2].map((j) => white.reduce((sum, row) => sum + row[i] * row[j], 0) / 199),
  );
  expectClose(covariance, [1, 0, 0, 0, 1, 0, 0, 0, 1], 1e-3);
});

test('Resize interpolates when it enlarges and averages when it shrinks', async () => {
  expectClose(await outputsOf(Resize({ height: 1, width: 4 }), [imageOf([[0, 8]])]), [
    imageOf([[0, 2, 6, 8]]),
  ]);
  const stripes = imageOf([Array.from({ length: 80 }, (_, x) => (x % 2) * 200)]);
  const [{ data }] = await outputsOf(Resize({ height: 1, width: 10 }), [stripes]);
  expectClose(data.slice(1, 9), new Array(8).fill(100));
});

test('a learned filter is a whitened patch of unit length, matched against whitened patches', async () => {
  const images = noise(20, 3, 3, 1);
  const whitened = await outputsOf(
    ImageVectorizer().andThen(PatchNormalizer()).andThen(ZCAWhitener()),
    images,
  );
  const filters = LearnedFilters({ filters: 20 }).fitOn(Windower({ size: 3 }).andThen(ImageVectorizer()));
  // Each image is one patch, and meets itself among the filters.
  expectClose(
    (await outputsOf(filters, images)).map(({ data }) => Math.max(...data)),
    whitened.map((patch) => Math.hypot(...patch)),
  );
});

test('flat patches do not become filters', async () => {
  const images = [
    ...new Array(30).fill(
      imageOf([
        [5, 5],
        [5, 5],
      ]),
    ),
    imageOf([
      [0, 0],
      [90, 90],
    ]),
  ];
  const filters = LearnedFilters({ filters: 2, whiten: false }).fitOn(ImageVectorizer());
  const { data } = (await outputsOf(filters, images))[30];
  expectClose(data, new Array(2).fill(90 / Math.sqrt(2710)));
});

test('LearnedFilters says what it must be fitted on', async () => {
  const data = Dataset.from(noise(2, 4, 5, 3));
  await expect(LearnedFilters().fit({ data })).rejects.toThrow(/fitOn/);
  await expect(LearnedFilters().fitOn(ImageVectorizer()).fit({ data })).rejects.toThrow(/square patches/);
});
