import { describe, expect, it } from 'vitest';
import { LeastSquares } from '../../src/nodes/learn/least-squares/index.js';
import {
  CosineRandomFeatures,
  LinearRectifier,
  PaddedFFT,
  RandomSign,
} from '../../src/nodes/vector/fourier/index.js';
import { datasetOf, predictions, problem } from '../least-squares/problems.js';
import { expectClose } from '../support/close.js';

async function outputs(pipeline, rows, optimize = true) {
  const data = datasetOf(rows);
  return (await (await pipeline.fit({ data, optimize })).apply(data).toBatch({ optimize, threads: 1 })).data;
}

describe('PaddedFFT', () => {
  it.each([
    [1, 2],
    [2, 2],
    [3, 4],
    [5, 8],
    [16, 16],
    [784, 1024],
  ])('pads %i columns to %i', async (width, size) => {
    const { x } = problem(4, width);
    const sums = x.flatMap((row) =>
      Array.from({ length: size / 2 }, (_, k) =>
        row.reduce((sum, value, j) => sum + value * Math.cos((2 * Math.PI * j * k) / size), 0),
      ),
    );
    expectClose(await outputs(PaddedFFT(), x), sums, 1e-6);
  });
});

it('RandomSign draws its signs from the seed', async () => {
  const ones = [Array(64).fill(1)];
  const signs = await outputs(RandomSign({ seed: 1 }), ones);
  expect(new Set(signs)).toEqual(new Set([1, -1]));
  expect(await outputs(RandomSign({ seed: 1 }), ones)).toEqual(signs);
  expect(await outputs(RandomSign({ seed: 2 }), ones)).not.toEqual(signs);
});

it('LinearRectifier gives max(floor, x - alpha)', async () => {
  expect([...(await outputs(LinearRectifier({ floor: -1, alpha: 2 }), [[-5, 2, 7]]))]).toEqual([-1, 0, 5]);
});

it.each([3, 9, 16, 17, 100, 784])(
  'a branch on the device agrees with the loops on %i columns',
  async (width) => {
    const { x } = problem(Math.ceil(40_000 / width), width);
    const branch = RandomSign({ seed: 3 })
      .andThen(PaddedFFT())
      .andThen(LinearRectifier({ floor: -1, alpha: 0.5 }));
    expect(branch.explain({ data: x }).text).toContain('RandomSign + MatrixFFT + LinearRectifier');
    const whole = await branch.fit({ data: x });
    const { data } = await whole.apply(datasetOf(x, { partitionRows: x.length })).toBatch({ threads: 1 });
    expectClose(data, await outputs(branch, x, false), 1e-5);
  },
);

describe('CosineRandomFeatures', () => {
  it('approximates the Gaussian kernel', async () => {
    const features = await outputs(CosineRandomFeatures({ features: 20_000, gamma: 0.25 }), [
      [0, 1],
      [1, 2],
    ]);
    const product = features.subarray(20_000).reduce((sum, value, index) => sum + value * features[index], 0);
    expectClose([product], [Math.exp(-0.5)], 0.02);
  });

  it('gives the same features in blocks', async () => {
    const { x, y } = problem(200, 6);
    const scores = async (params) =>
      predictions(
        await CosineRandomFeatures({ features: 20 })
          .andThen(LeastSquares(params))
          .fit({ data: x, labels: y }),
        x,
      );
    expectClose(
      await scores({ solver: 'block', blockSize: 8, epochs: 20 }),
      await scores({ solver: 'qr' }),
      1e-3,
    );
  });
});
