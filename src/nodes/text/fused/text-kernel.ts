import { randomInt } from 'node:crypto';
import { LintelError } from '../../../core/errors.js';
import { closeKernel, isKernelFailure, type KernelMemory, openKernel } from '../../../wasm/open-kernel.js';
import { type Split, tokenRules } from '../token-rules.js';

/** The exports of wasm/assembly/text. Names that end in `At` give addresses. */
export interface TextKernel extends KernelMemory {
  textAt(length: number): number;
  count(length: number, shortest: number, longest: number, addsTerms: boolean): number;
  reserveTerms(terms: number, length: number): void;
  adopt(terms: number): void;
  listAt(terms: number): number;
  addListed(terms: number): void;
  listRanked(fewest: number): number;
  termCount(): number;
  unitsAt(): number;
  offsetsAt(): number;
  documentsAt(): number;
  foundAt(): number;
}

const ROLES = { joined: 1, alone: 2, gap: 3 };

/** A kernel with an empty table of terms. */
export function openTextKernel(split: Split = 'whitespace', mostReusedBytes?: number): TextKernel {
  const joined = new RegExp(tokenRules[split].joined, 'v');
  const alone = new RegExp(tokenRules[split].alone, 'v');
  const host = {
    randomBits: (): number => randomInt(2 ** 32),
    roleOf(point: number): number {
      const character = String.fromCodePoint(point);
      return joined.test(character) ? ROLES.joined : alone.test(character) ? ROLES.alone : ROLES.gap;
    },
  };
  return openKernel('text', { host, mostReusedBytes });
}

export function closeTextKernel(kernel: TextKernel): void {
  closeKernel('text', kernel);
}

/** Names the cause of a kernel's failure. */
export function explainFull(error: unknown): unknown {
  if (!isKernelFailure(error)) return error;
  return new LintelError(
    'limit-exceeded',
    'A text is too long, or the texts hold too many distinct terms, to count in one table. Use shorter n-grams, a sample, or HashingTF.',
    { cause: error },
  );
}
