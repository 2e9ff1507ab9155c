import { z } from 'zod';
import type { Column, TableShape } from '../../core/data/shape.js';
import { defineEstimator, type ParamsOf } from '../../core/define.js';
import { LintelError } from '../../core/errors.js';
import { type EncodedColumn, widthOf } from './column-encoders.js';
import { type CellSummary, summariseTable } from './summarise-table.js';
import { tableFeaturesOf } from './table-features.js';

const params = {
  categories: z
    .enum(['one-hot', 'codes'])
    .default('one-hot')
    .describe(
      "A column for each category, or one column of codes for a tree's `categorical`. Codes come first",
    ),
  maxCategories: z
    .int()
    .min(1)
    .default(1000)
    .describe('The most categories kept of one column: the commonest'),
  maxWords: z.int().min(1).default(20_000).describe('The most words kept of one text column: the commonest'),
  ignore: z.array(z.string()).default([]).describe('The names of columns to leave out'),
};
type EncoderParams = ParamsOf<typeof params>;

export const TableEncoder = defineEstimator({
  kind: 'TableEncoder',
  summary:
    'A table as vectors: standardised numbers, one-hot categories, and the words of free text weighted by rarity. A missing number counts as the mean, and is marked.',
  input: 'table',
  output: 'vector',
  params,
  async fit(data, { params }) {
    requireColumns(data.shape, params.ignore);
    const summaries = await data.summarise(summariseTable, undefined);
    const columns = data.shape.columns
      .flatMap((column, position) =>
        params.ignore.includes(column.name) ? [] : [encode(column, summaries[position], data.rows, params)],
      )
      .sort((a, b) => +(b.encoding === 'code') - +(a.encoding === 'code'));
    if (columns.some((column) => widthOf(column) > 0)) return tableFeaturesOf(columns);
    throw new LintelError(
      'invalid-data',
      'The table has nothing to learn from: each column is ignored, empty, or different in every row. Add a column that says something about the label.',
    );
  },
});

function encode(
  { name, type }: Column,
  summary: CellSummary,
  rows: number,
  params: EncoderParams,
): EncodedColumn {
  if (type === 'number') {
    const deviation = Math.sqrt(summary.squares / Math.max(1, summary.count - 1));
    const factors = Float64Array.of(summary.mean, deviation > 0 ? 1 / deviation : 1);
    return { name, encoding: 'number', terms: summary.count < rows ? [''] : [], factors };
  }
  if (type === 'category') {
    const encoding = params.categories === 'codes' ? 'code' : 'one-hot';
    return { name, encoding, terms: commonest(summary, params.maxCategories), factors: new Float64Array(0) };
  }
  const terms = commonest(summary, params.maxWords);
  const rarity = (word: string): number => 1 + Math.log(rows / (summary.terms.get(word) as number));
  return { name, encoding: 'words', terms, factors: Float64Array.from(terms, rarity) };
}

/** Where there are too many, none that only one row holds is kept: a column of identifiers then leaves nothing. */
function commonest({ terms }: CellSummary, most: number): string[] {
  return [...terms]
    .filter(([, rows]) => rows > 1 || terms.size <= most)
    .sort(([a, aRows], [b, bRows]) => bRows - aRows || (a < b ? -1 : 1))
    .slice(0, most)
    .map(([term]) => term);
}

function requireColumns({ columns }: TableShape, names: readonly string[]): void {
  const known = columns.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new LintelError(
    'invalid-pipeline',
    `TableEncoder cannot ignore "${unknown}", as there is no such column. The columns are: ${known.join(', ')}.`,
  );
}
