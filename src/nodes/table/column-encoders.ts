import type { SparseBuilder } from '../../core/data/sparse.js';
import { categoryOf, wordsOf } from './cells.js';

export const encodings = ['number', 'one-hot', 'code', 'words'] as const;

/** What a fit has learnt of one column. */
export interface EncodedColumn {
  readonly name: string;
  readonly encoding: (typeof encodings)[number];
  /** Its categories or words. For a number: one empty string if it has a column that marks missing values. */
  readonly terms: readonly string[];
  /** For a number: its mean and its scale. For words: the weight of each. */
  readonly factors: Float64Array;
}

/** Appends a cell's features to the row being built, from the output column `first` on. */
export type CellEncoder = (cell: number | string | null, first: number, row: SparseBuilder) => void;

/** In standard deviations. It keeps a wild value from overflowing the nodes that follow. */
const LARGEST_NUMBER = 1e6;
const UNSEEN_CODE = -1;

export function widthOf({ encoding, terms }: EncodedColumn): number {
  if (encoding === 'code') return 1;
  return encoding === 'number' ? 1 + terms.length : terms.length;
}

export function namesOf({ name, encoding, terms }: EncodedColumn): string[] {
  if (encoding === 'code') return [name];
  const named = terms.map((term) => {
    if (term === '') return `${name} is missing`;
    return encoding === 'words' ? `${name}: ${term}` : `${name}=${term}`;
  });
  return encoding === 'number' ? [name, ...named] : named;
}

export function encoderOf({ encoding, terms, factors }: EncodedColumn): CellEncoder {
  const positions = new Map(terms.map((term, position) => [term, position]));
  const positionOf = (cell: unknown): number | undefined => positions.get(categoryOf(cell as string | null));
  switch (encoding) {
    case 'number':
      return (cell, first, row): void => {
        const scaled = ((cell as number) - factors[0]) * factors[1];
        if (!Number.isNaN(scaled))
          row.add(first, Math.max(-LARGEST_NUMBER, Math.min(LARGEST_NUMBER, scaled)));
        else if (terms.length > 0) row.add(first + 1, 1);
      };
    case 'code':
      return (cell, first, row): void => row.add(first, positionOf(cell) ?? UNSEEN_CODE);
    case 'one-hot':
      return (cell, first, row): void => {
        const position = positionOf(cell);
        if (position !== undefined) row.add(first + position, 1);
      };
    case 'words':
      return (cell, first, row): void => {
        const found = [...wordsOf(cell as string | null)].flatMap((word) => positions.get(word) ?? []);
        const length = Math.sqrt(found.reduce((sum, position) => sum + factors[position] ** 2, 0)) || 1;
        for (const position of found) row.add(first + position, factors[position] / length);
      };
  }
}
