import { expect } from 'vitest';

/** Equal in structure, with numbers within `tolerance` of the largest magnitude among them. */
export function expectClose(actual, expected, tolerance = 1e-4) {
  const [given, wanted] = [[], []];
  expect(skeleton(actual, given)).toEqual(skeleton(expected, wanted));
  const scale = wanted.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
  const worst = given.reduce((most, value, index) => Math.max(most, Math.abs(value - wanted[index])), 0);
  expect(worst / scale).toBeLessThanOrEqual(tolerance);
}

function skeleton(value, numbers) {
  if (typeof value === 'number') {
    numbers.push(value);
    return 'number';
  }
  if (
    ArrayBuffer.isView(value) ||
    (Array.isArray(value) && value.every((entry) => typeof entry === 'number'))
  ) {
    for (const entry of value) numbers.push(entry);
    return `${value.length} numbers`;
  }
  if (value instanceof Map || Array.isArray(value))
    return [...value].map((entry) => skeleton(entry, numbers));
  return typeof value === 'object' && value !== null ? skeleton(Object.entries(value), numbers) : value;
}
