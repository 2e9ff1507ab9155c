import { expect, test } from 'vitest';
import { toShared } from '../../src/core/data/arrays.js';
import { decodeValue, encodeValue, fingerprintOf } from '../../src/jobs/flow/values.js';

test('decoded arrays own their memory, and are shared if they were', () => {
  const value = {
    bytes: Uint8Array.of(1),
    sums: Float64Array.of(1, Number.NaN),
    bins: toShared(Int32Array.of(3)),
  };
  const decoded = decodeValue(encodeValue(value));
  expect(decoded).toEqual(value);
  for (const array of Object.values(decoded)) expect(array.buffer.byteLength).toBe(array.byteLength);
  expect([decoded.sums, decoded.bins].map(({ buffer }) => buffer instanceof SharedArrayBuffer)).toEqual([
    false,
    true,
  ]);
});

test('a fingerprint tells values apart, and not the ways of holding one', () => {
  const holey = new Array(2);
  holey.fill(0.5).fill(1);
  expect(fingerprintOf(holey)).toBe(fingerprintOf([1, 1]));
  const values = [
    new Map([[1, 2]]),
    new Map([[1, 3]]),
    {},
    [],
    [[1], 2],
    [[1, 2]],
    1,
    '1',
    null,
    undefined,
    Number.NaN,
    Number.POSITIVE_INFINITY,
    Float32Array.of(0),
    Int32Array.of(0),
    new Date(0),
    new Date(1),
  ];
  expect(new Set(values.map(fingerprintOf)).size).toBe(values.length);
});
