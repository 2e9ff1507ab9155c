import { z } from 'zod';

export const splitParam = z
  .enum(['words', 'whitespace'])
  .default('words')
  .describe(
    '`words`: runs of letters, digits, marks and _ in any script; an ideograph, hiragana or emoji stands alone. `whitespace`: all between white space',
  );
export type Split = z.output<typeof splitParam>;

/** Regular expressions, with the flag `v`, for one character each. */
interface TokenRule {
  /** A run of these is a token. */
  readonly joined: string;
  /** Each of these is a token. */
  readonly alone: string;
}

// Chinese and Japanese are written without spaces, so a run of their letters would be a whole clause.
const ALONE = String.raw`[\p{Ideographic}\p{Script=Hiragana}\p{Emoji_Presentation}]`;

export const tokenRules: Readonly<Record<Split, TokenRule>> = {
  words: { joined: String.raw`[[\p{L}\p{M}\p{N}_]--${ALONE}]`, alone: ALONE },
  whitespace: { joined: String.raw`\S`, alone: '[]' },
};
