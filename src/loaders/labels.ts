import { range } from '../core/data/arrays.js';
import type { LabelBatch } from '../core/data/batch.js';
import { sortLabels } from '../core/data/items.js';
import { type Limits, limitExceeded } from '../core/limits.js';
import { invalid, quote } from './messages.js';
import type { Split } from './types.js';

export type Part = 'train' | 'validation' | 'test';

const LONGEST_LABEL = 1000;
const PART_WORDS: readonly (readonly [Part, RegExp])[] = [
  ['train', /(^|[^a-z])(train(ing)?(set)?|data_batch)($|[^a-z])/i],
  ['test', /(^|[^a-z])(test(ing)?(set)?|t10k)($|[^a-z])/i],
  ['validation', /(^|[^a-z])(val|valid|validation|dev)($|[^a-z])/i],
];

/** The part of a split that the name of a folder or file stands for. */
export function partNamed(name: string): Part | undefined {
  const matches = PART_WORDS.filter(([, words]) => words.test(name));
  return matches.length === 1 ? matches[0][0] : undefined;
}

/** Labels and column names are trimmed and Unicode-normalised, so that what looks equal is equal. */
export function cleanName(name: string): string {
  return name
    .replace(/[\0\u200b\ufeff]/g, '')
    .replace(/\p{Cs}/gu, '\ufffd')
    .trim()
    .normalize('NFC');
}

/** `+1`, `1.0` and `1.0e+00` are `1`. Codes such as `007` and `1.10` keep their spelling. */
export function wholeNumberLabel(label: string): string {
  const isWhole = /^[+-]?(0|[1-9]\d*)([.,]0*|(\.\d+)?e[+-]\d+)?$/i.test(label);
  const value = isWhole ? Number(label.replace(',', '.')) : Number.NaN;
  return Number.isSafeInteger(value) ? String(value) : label;
}

/** Pairs of labels that differ only in case, letter width or a last full stop. */
export function lookAlikes(classes: readonly string[]): [string, string][] {
  const firsts = new Map<string, string>();
  return classes.flatMap((name): [string, string][] => {
    const key = name.normalize('NFKC').toLowerCase().replace(/\.$/, '');
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, name);
    return first === undefined ? [] : [[first, name]];
  });
}

/** The label of each row, in four bytes a row. */
export class LabelCollector {
  count = 0;
  private readonly positions = new Map<string, number>();
  private indices = new Int32Array(1024);
  private readonly runs: { start: number; part: Part | undefined }[] = [];

  constructor(private readonly limits: Limits) {}

  add(label: string, part?: Part): void {
    if (this.count === this.indices.length) {
      const grown = new Int32Array(2 * this.count);
      grown.set(this.indices);
      this.indices = grown;
    }
    if (part !== this.runs.at(-1)?.part) this.runs.push({ start: this.count, part });
    this.indices[this.count++] = this.positions.get(label) ?? this.addClass(cleanName(label));
  }

  batch(): LabelBatch {
    const classes = sortLabels([...this.positions.keys()]);
    const sorted = new Int32Array(classes.length);
    for (const [position, name] of classes.entries()) sorted[this.positions.get(name) as number] = position;
    const indices = this.indices.subarray(0, this.count).map((index) => sorted[index]);
    return { kind: 'label', count: this.count, classes, indices };
  }

  /** Validation rows are the test rows when there are no others, and else train. */
  split(): Split | undefined {
    const parts = new Set(this.runs.map(({ part }) => part));
    const heldOut = parts.has('test') ? 'test' : 'validation';
    if (!parts.has('train') || !parts.has(heldOut)) return undefined;
    const isTest = new Uint8Array(this.count);
    for (const [run, { start, part }] of this.runs.entries())
      if (part === heldOut) isTest.fill(1, start, this.runs[run + 1]?.start);
    const rows = range(this.count);
    return { train: rows.filter((row) => !isTest[row]), test: rows.filter((row) => isTest[row]) };
  }

  private addClass(name: string): number {
    const known = this.positions.get(name);
    if (known !== undefined) return known;
    if (name.length > LONGEST_LABEL) {
      throw invalid(
        `The label of row ${this.count}, ${quote(name)}, is over ${LONGEST_LABEL} characters long. Is it the right column?`,
      );
    }
    if (this.positions.size === this.limits.classes) {
      const problem = `Row ${this.count}, labelled ${quote(name)}, brings too many classes (is it the right column?)`;
      throw limitExceeded(this.limits, 'classes', problem);
    }
    this.positions.set(name, this.positions.size);
    return this.positions.size - 1;
  }
}
