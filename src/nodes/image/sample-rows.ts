import { z } from 'zod';
import { range } from '../../core/data/arrays.js';
import type { ParamsOf } from '../../core/define.js';
import type { Position } from '../../core/definition.js';
import { Random } from '../../core/random.js';

export const seed = z.int().min(0).default(0).describe('Each seed gives another draw');

export const sampleParams = {
  count: z.int().min(1).default(100_000).describe('The most rows to keep'),
  seed,
};

/** The part of a sample that falls on one partition of `rows` rows. Each gives in proportion to its size. */
export function sampleRows(
  rows: number,
  { count, seed }: ParamsOf<typeof sampleParams>,
  { partition, start, total }: Position,
): Int32Array {
  if (count >= total) return range(rows);
  const keptBefore = (row: number): number => Math.floor((row * count) / total);
  return new Random(seed, partition).choose(keptBefore(start + rows) - keptBefore(start), rows);
}
