import { z } from 'zod';
import type { Terms } from '../../../core/data/batch.js';
import type { ParamsOf } from '../../../core/define.js';
import type { Upstream } from '../../../core/definition.js';
import type { Pipeline } from '../../../core/pipeline.js';
import { lengthParam, NGrams } from '../n-grams.js';
import { TermFrequency, weightingParam } from '../term-frequency.js';
import { splitParam } from '../token-rules.js';
import { Tokenizer } from '../tokenizer.js';

/** The parameters of a Tokenizer, perhaps NGrams, and a TermFrequency. */
export const readingParams = {
  split: splitParam,
  nGrams: z.strictObject({ min: lengthParam, max: lengthParam }).optional(),
  weighting: weightingParam,
};
export type Reading = ParamsOf<typeof readingParams>;

/** Operations for a text of typical length. */
export const COST_OF_READING = 30_000;

/** Recognises those nodes, nearest first. */
export function readingBefore(before: readonly Upstream[]): { nodes: number; reading: Reading } | undefined {
  const hasNGrams = before[1]?.kind === NGrams.definition.kind;
  const nodes = hasNGrams ? 3 : 2;
  const tokenizer = before[nodes - 1];
  if (tokenizer?.kind !== Tokenizer.definition.kind || tokenizer.params.pattern !== undefined)
    return undefined;
  if (before[0].kind !== TermFrequency.definition.kind) return undefined;
  const reading = {
    split: tokenizer.params.split,
    ...(hasNGrams && { nGrams: before[1].params }),
    weighting: before[0].params.weighting,
  };
  return { nodes, reading: reading as Reading };
}

export function plainReading({ split, nGrams, weighting }: Reading): Pipeline<string, Terms> {
  const tokenizer = Tokenizer({ split });
  return (nGrams ? tokenizer.andThen(NGrams(nGrams)) : tokenizer).andThen(TermFrequency({ weighting }));
}
