import { expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { PCA } from '../../src/index.js';
import { expectClose } from '../support/close.js';

/** Rows that vary along columns 2, 0 and 1, in that order, and very little along the others. */
function stretched(width) {
  const random = new Random(width);
  const spreads = [10, 3, 30];
  return Array.from({ length: 400 }, () =>
    Array.from({ length: width }, (_, column) => 50 + (spreads[column] ?? 0.01) * random.gaussian()),
  );
}

const covariance = (rows, a, b) => rows.reduce((sum, row) => sum + row[a] * row[b], 0) / (rows.length - 1);

test('projects points on a line to their distance from its middle', async () => {
  const data = [0, 1, 2].map((step) => [1 + 3 * step, 4 * step]);
  const fitted = await PCA({ components: 1 }).fit({ data });
  expectClose(await fitted.applyAll(data), [[-5], [0], [5]]);
});

test.each([8, 300])('finds the directions of most variance in %i columns', async (width) => {
  const data = stretched(width);
  const fitted = await PCA({ components: 3 }).fit({ data, threads: 1 });
  const projected = await fitted.applyAll(data);
  for (const [component, spread] of [30, 10, 3].entries())
    expect(Math.sqrt(covariance(projected, component, component)) / spread).toBeCloseTo(1, 0.6);
  expect(covariance(projected, 0, 1)).toBeCloseTo(0, 1);
});

test('whitens, and leaves a direction without variance finite', async () => {
  const data = stretched(3).map((row) => [...row, 7]);
  const projected = await (await PCA({ components: 9, whiten: true }).fit({ data })).applyAll(data);
  expectClose(
    [0, 1, 2, 3].map((component) => covariance(projected, component, component)),
    [1, 1, 1, 0],
  );
});
