import { expect } from 'vitest';
import { LintelError } from '../../src/core/errors.js';
import { defaultLimits, type Limits } from '../../src/core/limits.js';
import { loadDataset, type ReadOptions } from '../../src/loaders/index.js';

/** A data set as plain values. */
export async function read(paths: string | string[], options?: ReadOptions) {
  const loaded = await loadDataset<unknown>(paths, options);
  const items = (await loaded.data.collect()).map(plain);
  return {
    ...loaded,
    items,
    names: await loaded.labels.collect(),
    shape: loaded.input.shape,
    said: loaded.warnings.join('\n'),
  };
}

export function plain(item: unknown) {
  return item instanceof Float32Array ? Array.from(item, (value) => Number(value.toPrecision(7))) : item;
}

/** The message of the LintelError that `work` must end in. */
export async function refusal(work: Promise<unknown>): Promise<string> {
  const error = await work.then(
    () => undefined,
    (caught) => caught,
  );
  expect(error).toBeInstanceOf(LintelError);
  return error.message;
}

export function within(limits: Partial<Limits>): ReadOptions {
  return { limits: { ...defaultLimits, ...limits } };
}

export function tally(names: readonly string[]): Record<string, number> {
  return Object.fromEntries(
    [...new Set(names)].map((name) => [name, names.filter((other) => other === name).length]),
  );
}

export function meanDifference(a: ArrayLike<number>, b: ArrayLike<number>): number {
  expect(a.length).toBe(b.length);
  return Array.from(a).reduce((sum, value, index) => sum + Math.abs(value - b[index]), 0) / a.length;
}
