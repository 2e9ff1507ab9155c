import type { Batch } from '../../core/data/batch.js';
import { limitExceeded } from '../../core/limits.js';
import { assemble } from '../align/by-name.js';
import { partNamed, wholeNumberLabel } from '../labels.js';
import { invalid, lineOf, listNames, quote } from '../messages.js';
import { isFull } from '../partitions.js';
import type { Reading } from '../reading.js';
import type { Rows } from '../types.js';
import { readNumberCell, readTextCell } from './cells.js';
import { NameIndex } from './column-names.js';
import { ColumnSurvey } from './column-survey.js';
import { findLabelColumn } from './label-column.js';
import { planTable, type TablePlan } from './plan.js';
import type { Table } from './table.js';

/** Two passes: the first finds the type of each column. Several tables are joined by column name. */
export async function readTables(tables: readonly Table[], reading: Reading): Promise<Rows> {
  const surveys: ColumnSurvey[] = [];
  /** For each table, the survey of each of its columns. */
  const layouts: ColumnSurvey[][] = [];
  let rows = 0;
  for (const table of tables) {
    const layout: ColumnSurvey[] = [];
    const known = new NameIndex(surveys.map(({ name }) => name));
    const addColumns = (): void => {
      for (const name of table.columns.slice(layout.length)) {
        if (known.find(name) < 0) surveys.push(new ColumnSurvey(name));
        layout.push(surveys.at(known.find(name)) as ColumnSurvey);
      }
      if (surveys.length > reading.limits.tableColumns)
        throw limitExceeded(reading.limits, 'tableColumns', `${table.name} has too many columns`);
    };
    addColumns();
    for await (const some of table.rows()) {
      addColumns();
      rows += some.length;
      for (const { cells, line } of some)
        for (let at = 0; at < cells.length; at++) layout[at]?.add(cells[at] ?? '', table.name, line);
    }
    layouts.push(layout);
  }
  if (rows === 0)
    throw invalid(
      `${tables[0].name} is empty: it has no rows of data. Expected labelled rows below any header.`,
    );
  for (const [index, table] of tables.entries()) requireAllColumns(table, layouts[index], surveys);
  const label =
    surveys[findLabelColumn(tables[0], surveys, reading.options, (note) => reading.warnings.add(note))];
  const plan = planTable(tables[0], surveys, label, rows, reading);
  return { input: plan.input, batches: batchesOf(tables, layouts, label, plan, reading) };
}

function requireAllColumns(
  table: Table,
  layout: readonly ColumnSurvey[],
  surveys: readonly ColumnSurvey[],
): void {
  const own = new Set(layout);
  const lacking = surveys.filter((survey) => survey.filled > 0 && !own.has(survey)).map(({ name }) => name);
  if (lacking.length > 0 && !table.isOpen)
    throw invalid(
      `${table.name} lacks ${listNames(lacking)}, which another file has. Send files with the same columns.`,
    );
}

async function* batchesOf(
  tables: readonly Table[],
  layouts: readonly ColumnSurvey[][],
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
