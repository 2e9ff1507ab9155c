import { z } from 'zod';
import { defineTransformer } from '../../core/define.js';

export const weightingParam = z
  .enum(['count', 'presence', 'log'])
  .default('count')
  .describe("A term's value: its `count`, 1 for its `presence`, or `log` for 1 + ln(count)");
export type Weighting = z.output<typeof weightingParam>;

export const TermFrequency = defineTransformer({
  kind: 'TermFrequency',
  summary: 'Counts the tokens: each distinct one becomes a term with a value.',
  input: 'tokens',
  output: 'terms',
  params: { weighting: weightingParam },
  item(tokens, { params }) {
    const terms = new Map<string, number>();
    for (const token of tokens) terms.set(token, (terms.get(token) ?? 0) + 1);
    for (const [term, count] of terms) terms.set(term, weigh(count, params.weighting));
    return terms;
  },
});

export function weigh(count: number, weighting: Weighting): number {
  if (count === 1 || weighting === 'presence') return 1;
  return weighting === 'log' ? 1 + Math.log(count) : count;
}
