import type { Batch } from '../../core/data/batch.js';

import { assemble } from '../align/by-name.js';
import { partNamed, wholeNumberLabel } from '../labels.js';
import { invalid, lineOf, quote } from '../messages.js';
import { isFull } from '../partitions.js';
import type { Reading } from '../reading.js';
import type { Rows } from '../types.js';
import { readNumberCell, readTextCell } from './cells.js';
import type { ColumnSurvey } from './column-survey.js';
import { findLabelColumn } from './label-column.js';
import { planTable, type TablePlan } from './plan.js';
import { surveyTables } from './survey-tables.js';
import type { Table } from './table.js';

/** One pass finds the type of each column, and another reads the rows. Several tables are joined by column name. */
export async function readTables(tables: readonly Table[], reading: Reading): Promise<Rows> {
  const all = await surveyTables(tables, reading);
  const labelAt = findLabelColumn(tables[0], all.columns, reading.options, (note) =>
    reading.warnings.add(note),
  );
  const { name, filled } = all.columns[labelAt];
  if (filled === 0)
    throw invalid(
      `The label column ${quote(name)} of ${tables[0].name} is empty. Fill it, or set label to another.`,
    );
  // Rows without a label, such as units or totals, must not decide a column's type.
  const { columns, layouts, rows } = filled < all.rows ? await surveyTables(tables, reading, labelAt) : all;
  const plan = planTable(tables[0], columns, columns[labelAt], rows, reading);
  return { input: plan.input, batches: batchesOf(tables, layouts, columns[labelAt], plan, reading) };
}

async function* batchesOf(
  tables: readonly Table[],
  layouts: readonly (readonly ColumnSurvey[])[],
  label: ColumnSurvey,
  { features, input }: TablePlan,
  { labels, warnings }: Reading,
): AsyncGenerator<Batch> {
  let columns = features.map((): (number | string | null)[] => []);
  let [count, bytes] = [0, 0];
  const take = (): Batch => {
    const values = columns.map((cells, index) =>
      features[index].type === 'number' ? Float64Array.from(cells as number[]) : (cells as string[]),
    );
    const batch = assemble(values, count, input);
    [columns, count, bytes] = [features.map(() => []), 0, 0];
    return batch;
  };
  const isNumeric = features.every(({ type }) => type === 'number');
  for (const [index, table] of tables.entries()) {
    const at = new Map(layouts[index].map((survey, position) => [survey, position]));
    const [labelAt, ...positions] = [label, ...features.map(({ survey }) => survey)].map(
      (survey) => at.get(survey) ?? -1,
    );
    const part = partNamed(table.name);
    for await (const some of table.rows()) {
      for (const { cells, line } of some) {
        const name = cells[labelAt]?.trim();
        if (!name) {
          warnings.tally('Skipped rows without a label', lineOf(table, line));
          continue;
        }
        if (input.shape.kind === 'text' && !cells[positions[0]]?.trim())
          warnings.tally('Kept rows with an empty text', lineOf(table, line));
        labels.add(isNumeric ? wholeNumberLabel(name) : name, part);
        for (const [column, { name: heading, type, decimalComma }] of features.entries()) {
          const cell = cells[positions[column]] ?? '';
          const place = (): string => `${lineOf(table, line)}: ${quote(heading)}`;
          columns[column].push(
            type === 'number' ? readNumberCell(cell, decimalComma, place) : readTextCell(cell, type),
          );
          bytes += type === 'number' ? 8 : 8 + cell.length;
        }
        if (isFull(++count, bytes)) yield take();
      }
    }
  }
  if (count > 0) yield take();
}
