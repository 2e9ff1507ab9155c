import { expect } from 'vitest';

/** Every number lies within `tolerance` times the largest expected one (or 1, if that is more). */
export function expectClose(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance: number) {
  expect(actual.length).toBe(expected.length);
  let error = 0;
  let size = 1;
  for (let index = 0; index < expected.length; index++) {
    error = Math.max(error, Math.abs(actual[index] - expected[index]));
    size = Math.max(size, Math.abs(expected[index]));
  }
  expect(error / size).toBeLessThanOrEqual(tolerance);
}
