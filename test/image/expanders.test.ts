import { expect, test } from 'vitest';
import { batchOf } from '../../src/core/data/items.js';
import {
  Cropper,
  Dataset,
  defineLabelEstimator,
  Flipper,
  Identity,
  ImageVectorizer,
  Sampler,
  Shifter,
  Windower,
} from '../../src/index.js';
import { expectClose } from '../support/close.js';
import { imageOf, noise } from './images.js';

/** The rows and labels that an estimator gets from `preparation`. */
async function seenAfter(preparation, partitions, optimize = true) {
  let seen;
  const Spy = defineLabelEstimator({
    kind: 'Spy',
    input: 'any',
    output: 'any',
    shape: ({ input }) => input,
    async fit(data) {
      const { labels } = await data.collect();
      const items = await data.items();
      expect(items).toHaveLength(data.rows);
      seen = { items, labels: Array.from(labels.indices, (index) => labels.classes[index]) };
      return Identity();
    },
  });
  const data = Dataset.fromBatches(partitions.map((images) => batchOf(images)));
  const labels = partitions.flat().map((_, row) => `${row}`);
  await Spy().fitOn(preparation).fit({ data, labels, optimize, threads: 1 });
  return seen;
}

const pixelsOf = ({ items }) => items.map((image) => [...image.data]);
const ramp = imageOf([
  [1, 2, 3],
  [4, 5, 6],
]);
const blank = imageOf([
  [0, 0, 0],
  [0, 0, 0],
]);

test('Windower cuts patches that keep the label of their image', async () => {
  const seen = await seenAfter(Windower({ size: 2 }), [[ramp, blank]]);
  expect(pixelsOf(seen).slice(0, 2)).toEqual([
    [1, 2, 4, 5],
    [2, 3, 5, 6],
  ]);
  expect(seen.labels).toEqual(['0', '0', '1', '1']);
});

test.each([
  ['images', 37, []],
  ['vectors', 37, [ImageVectorizer()]],
  ['too few patches', 1000, []],
])('the fused sample of %s equals the plain one', async (_, count, between) => {
  const preparation = [...between, Sampler({ count, seed: 3 })].reduce(
    (pipeline, node) => pipeline.andThen(node),
    Windower({ size: 3, stride: 2 }),
  );
  const partitions = [noise(3, 8, 9, 3, 1), noise(1, 8, 9, 3, 2), noise(5, 8, 9, 3, 3)];
  const fused = await seenAfter(preparation, partitions);
  expect(fused.items).toHaveLength(Math.min(count, 9 * 12));
  expect(fused).toEqual(await seenAfter(preparation, partitions, false));
});

test('only the sampled patches are cut', async () => {
  // All the patches would fill 40 GB.
  const preparation = Windower({ size: 200 })
    .andThen(ImageVectorizer())
    .andThen(Sampler({ count: 4 }));
  expect((await seenAfter(preparation, [noise(2, 550, 550, 1)])).items).toHaveLength(4);
});

test('Flipper mirrors pixels, not channels', async () => {
  const image = imageOf([[1, 2, 3, 4, 5, 6]], 3);
  const seen = await seenAfter(Flipper(), [[image, image]]);
  expect(pixelsOf(seen).slice(0, 2)).toEqual([
    [1, 2, 3, 4, 5, 6],
    [4, 5, 6, 1, 2, 3],
  ]);
  expect(seen.labels).toEqual(['0', '0', '1', '1']);
});

test('Shifter moves each copy by up to `pixels`, and never by nothing', async () => {
  const dot = imageOf([
    [0, 0, 0],
    [0, 1, 0],
    [0, 0, 0],
  ]);
  const seen = await seenAfter(Shifter({ copies: 32, pixels: 1 }), [[dot, dot]]);
  const places = pixelsOf(seen).map((pixels) => pixels.indexOf(1));
  expect(places.filter((place) => place === 4)).toHaveLength(2);
  expect(new Set(places)).toEqual(new Set([0, 1, 2, 3, 4, 5, 6, 7, 8]));
});

test('Cropper enlarges a part of the image', async () => {
  const slope = imageOf([Array.from({ length: 20 }, (_, x) => x)]);
  const [whole, crop] = pixelsOf(await seenAfter(Cropper({ share: 0.5 }), [[slope, slope]]));
  expect(whole).toEqual([...slope.data]);
  expectClose(crop[15] - crop[5], 5);
});

test('predictions pass expanders by', async () => {
  const model = await Flipper()
    .andThen(Shifter())
    .andThen(ImageVectorizer())
    .fit({ data: Dataset.from([ramp]) });
  expect(await model.apply(ramp)).toEqual(ramp.data);
});
