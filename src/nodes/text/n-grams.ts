import { z } from 'zod';
import { defineTransformer } from '../../core/define.js';

/** The shortest and the longest runs. */
export interface Lengths {
  readonly min: number;
  readonly max: number;
}

export const lengthParam = z.int().min(1).max(10);

export const NGrams = defineTransformer({
  kind: 'NGrams',
  summary: 'Every run of `min` to `max` tokens, joined by spaces.',
  input: 'tokens',
  output: 'tokens',
  params: {
    min: lengthParam.default(1).describe('The fewest tokens in a run'),
    max: lengthParam.default(2).describe('The most tokens in a run'),
  },
  shape: runsShape,
  item: (tokens, { params }) => runsOf(tokens, params, ' '),
});

export function runsShape({ params: { min, max } }: { readonly params: Lengths }): { kind: 'tokens' } {
  if (min > max) throw new Error(`its min (${min}) is above its max (${max})`);
  return { kind: 'tokens' };
}

/** In the order of their starts, the shorter first. */
export function runsOf(parts: readonly string[], { min, max }: Lengths, separator: string): string[] {
  const runs: string[] = [];
  for (let start = 0; start < parts.length; start++) {
    let run = '';
    for (let length = 1; length <= max && start + length <= parts.length; length++) {
      run = length === 1 ? parts[start] : run + separator + parts[start + length - 1];
      if (length >= min) runs.push(run);
    }
  }
  return runs;
}
