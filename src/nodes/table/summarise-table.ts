import type { ColumnValues, TableBatch } from '../../core/data/batch.js';
import type { Column } from '../../core/data/shape.js';
import { defineSummary, type Part, type Task } from '../../core/engine/task.js';
import { categoryOf, wordsOf } from './cells.js';

export interface CellSummary {
  /** For numbers: how many are not missing, their mean, and their squared distances from it. */
  count: number;
  mean: number;
  squares: number;
  /** For categories and text: the rows that hold each category or word. */
  readonly terms: Map<string, number>;
}

export const summariseTable: Task<undefined, CellSummary[]> = defineSummary({
  kind: 'summariseTable',
  grain: 8192,
  summarise: ({ batch }: Part<TableBatch>): CellSummary[] =>
    batch.columns.map(({ type }, column) => summariseCells(type, batch.values[column])),
  merge: (left: CellSummary[], right: CellSummary[]): CellSummary[] =>
    left.map((summary, column) => mergeCells(summary, right[column])),
});

function summariseCells(type: Column['type'], cells: ColumnValues): CellSummary {
  const summary = { count: 0, mean: 0, squares: 0, terms: new Map<string, number>() };
  for (const cell of cells) {
    if (typeof cell !== 'number') {
      for (const term of type === 'text' ? wordsOf(cell) : [categoryOf(cell)]) addTerm(summary, term, 1);
    } else if (!Number.isNaN(cell)) {
      const distance = cell - summary.mean;
      summary.mean += distance / ++summary.count;
      summary.squares += distance * (cell - summary.mean);
    }
  }
  return summary;
}

function mergeCells(left: CellSummary, right: CellSummary): CellSummary {
  for (const [term, rows] of right.terms) addTerm(left, term, rows);
  if (right.count === 0) return left;
  const share = right.count / (left.count + right.count);
  const shift = right.mean - left.mean;
  left.squares += right.squares + shift * left.count * shift * share;
  left.mean += shift * share;
  left.count += right.count;
  return left;
}

function addTerm({ terms }: CellSummary, term: string, rows: number): void {
  terms.set(term, (terms.get(term) ?? 0) + rows);
}
