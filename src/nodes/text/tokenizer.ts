import { createRequire } from 'node:module';
import type { RE2JS } from 're2js';
import { z } from 'zod';
import type { Tokens } from '../../core/data/batch.js';
import { defineTransformer } from '../../core/define.js';
import { messageOf } from '../../core/errors.js';
import { type Split, splitParam, tokenRules } from './token-rules.js';

const patternParam = z
  .string()
  .min(1)
  .max(1000)
  .superRefine((pattern, context) => {
    try {
      compilePattern(pattern);
    } catch (error) {
      context.addIssue(`it is no RE2 pattern (${messageOf(error)})`);
    }
  })
  .optional()
  .describe('A regular expression in RE2 syntax. Each match is a token, and `split` is not used');

export const Tokenizer = defineTransformer({
  kind: 'Tokenizer',
  summary:
    'Cuts a text into tokens: Unicode words, the parts between white space, or the matches of a pattern.',
  input: 'text',
  output: 'tokens',
  params: { split: splitParam, pattern: patternParam },
  batch({ params: { split, pattern } }) {
    const tokenize = pattern === undefined ? byRule(split) : byPattern(pattern);
    return ({ count, items }) => ({ kind: 'tokens', count, items: items.map(tokenize) });
  },
});

function byRule(split: Split): (text: string) => Tokens {
  const { joined, alone } = tokenRules[split];
  const token = new RegExp(`${joined}+|${alone}`, 'gv');
  return (text: string): Tokens => text.match(token) ?? [];
}

/** RE2 never backtracks, so no pattern takes exponential time. */
function byPattern(pattern: string): (text: string) => Tokens {
  const compiled = compilePattern(pattern);
  return (text: string): Tokens => {
    const tokens: string[] = [];
    for (const matcher = compiled.matcher(text); matcher.find(); ) {
      const token = matcher.group();
      if (token) tokens.push(token);
    }
    return tokens;
  };
}

/** Few pipelines have a pattern, so the library loads on first use. */
function compilePattern(pattern: string): RE2JS {
  const library: typeof import('re2js') = createRequire(import.meta.url)('re2js');
  return library.RE2JS.compile(pattern);
}
