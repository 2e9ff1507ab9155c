import { limitExceeded } from '../../core/limits.js';
import { invalid, listNames } from '../messages.js';
import type { Reading } from '../reading.js';
import { NameIndex } from './column-names.js';
import { ColumnSurvey } from './column-survey.js';
import type { Table } from './table.js';

export interface TablesSurvey {
  readonly columns: readonly ColumnSurvey[];
  /** For each table, its own columns in its own order. */
  readonly layouts: readonly (readonly ColumnSurvey[])[];
  readonly rows: number;
}

/** With `required`, a position in an earlier survey's `columns`, only rows that have a value there count. */
export async function surveyTables(
  tables: readonly Table[],
  { limits }: Reading,
  required?: number,
): Promise<TablesSurvey> {
  const columns: ColumnSurvey[] = [];
  const layouts: ColumnSurvey[][] = [];
  let rows = 0;
  for (const table of tables) {
    const layout: ColumnSurvey[] = [];
    const known = new NameIndex(columns.map(({ name }) => name));
    for await (const some of table.rows()) {
      for (const name of table.columns.slice(layout.length)) {
        if (known.find(name) < 0) columns.push(new ColumnSurvey(name));
        layout.push(columns.at(known.find(name)) as ColumnSurvey);
      }
      if (columns.length > limits.tableColumns)
        throw limitExceeded(limits, 'tableColumns', `${table.name} has too many columns`);
      const requiredAt = required === undefined ? undefined : layout.indexOf(columns[required]);
      for (const { cells, line } of some) {
        if (requiredAt !== undefined && !cells[requiredAt]?.trim()) continue;
        rows++;
        for (let at = 0; at < cells.length; at++) layout[at]?.add(cells[at] ?? '', table.name, line);
      }
    }
    layouts.push(layout);
  }
  if (rows === 0)
    throw invalid(
      `${tables[0].name} is empty: it has no rows of data. Expected labelled rows below any header.`,
    );
  for (const [index, table] of tables.entries()) requireAllColumns(table, new Set(layouts[index]), columns);
  return { columns, layouts, rows };
}

function requireAllColumns(
  table: Table,
  own: ReadonlySet<ColumnSurvey>,
  columns: readonly ColumnSurvey[],
): void {
  const lacking = columns.filter((column) => column.filled > 0 && !own.has(column)).map(({ name }) => name);
  if (lacking.length > 0 && !table.isOpen)
    throw invalid(
      `${table.name} lacks ${listNames(lacking)}, which another file has. Send files with the same columns.`,
    );
}
