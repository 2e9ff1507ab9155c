import type { Column, InputDescription } from '../../core/data/shape.js';
import { columnsOf } from '../align/by-name.js';
import { type Hints, hintsOf } from '../hints.js';
import { invalid, lineOf, listNames, quote } from '../messages.js';
import type { Reading } from '../reading.js';
import { NameIndex, positionName } from './column-names.js';
import type { ColumnSurvey, Sighting } from './column-survey.js';
import type { Table } from './table.js';

export interface Feature extends Column {
  readonly survey: ColumnSurvey;
  readonly decimalComma: boolean;
}

/** How the cells of a surveyed table become rows. */
export interface TablePlan {
  readonly features: readonly Feature[];
  readonly input: InputDescription;
}

export function planTable(
  table: Table,
  surveys: readonly ColumnSurvey[],
  label: ColumnSurvey,
  rows: number,
  reading: Reading,
): TablePlan {
  const others = surveys.filter((survey) => survey !== label);
  const usesCommas = usesDecimalCommas(table, others, reading);
  const { like } = reading.options;
  const wanted = like && columnsOf(like);
  const isByName =
    wanted &&
    (like.shape.kind !== 'text' || others.length > 1) &&
    (table.hasHeader || like.shape.kind === 'table');
  const columns = isByName
    ? modelColumns(wanted, others, table, reading)
    : ownColumns(others, table, reading);
  const features = columns.map((column) => {
    const { points, commas, ambiguous } = column.survey;
    const decimalComma = points === commas ? usesCommas : commas > points;
    if (
      column.type === 'number' &&
      ambiguous &&
      points + commas === 0 &&
      (decimalComma || ambiguous.cell.includes(','))
    )
      reading.warnings.add(
        `${describe(ambiguous, column)} was read with a decimal ${decimalComma ? 'comma' : 'point'}. If that is wrong, save numbers without thousands separators.`,
      );
    return { ...column, decimalComma };
  });
  if (isByName) return { features, input: like };
  const hints: Hints = {
    label: label.name,
    ...(usesCommas && { decimalComma: true }),
    ...namesOf(
      'emptyColumns',
      others.filter(({ filled }) => filled === 0),
    ),
    ...namesOf(
      'respelledColumns',
      features.filter(({ type, survey }) => type === 'number' && survey.isRespelled),
    ),
  };
  return { features, input: describeRows(features, rows, table.hasHeader, hints) };
}

type Chosen = Omit<Feature, 'decimalComma'>;

function namesOf(key: keyof Hints, columns: readonly { readonly name: string }[]): Hints {
  return columns.length > 0 ? { [key]: columns.map(({ name }) => name) } : {};
}

function describe({ table, line, cell }: Sighting, { name }: { readonly name: string }): string {
  return `${lineOf({ name: table }, line)}: ${quote(cell)} in ${quote(name)}`;
}

function usesDecimalCommas(table: Table, surveys: readonly ColumnSurvey[], { options }: Reading): boolean {
  const lead = surveys.reduce((sum, { words, commas, points }) => sum + (words > 0 ? 0 : commas - points), 0);
  if (lead !== 0) return lead > 0;
  const hasCommas = surveys.some(({ ambiguous }) => ambiguous?.cell.includes(','));
  return hintsOf(options.like).decimalComma ?? (hasCommas && (table.suggestsDecimalComma ?? false));
}

function modelColumns(
  wanted: readonly Column[],
  surveys: readonly ColumnSurvey[],
  table: Table,
  { warnings }: Reading,
): Chosen[] {
  const positions = new NameIndex(surveys.map(({ name }) => name)).findAll(wanted, table.name);
  const used = new Set(positions);
  const unused = surveys.filter((_, position) => !used.has(position)).map(({ name }) => name);
  if (unused.length > 0) warnings.add(`Left out columns that the model does not use: ${listNames(unused)}.`);
  return wanted.map((column, index) => ({ ...column, survey: surveys[positions[index]] }));
}

function ownColumns(surveys: readonly ColumnSurvey[], table: Table, reading: Reading): Chosen[] {
  const filled = surveys.filter((survey) => survey.filled > 0);
  const features = filled.filter(({ name }) => !isRowName(name, table));
  const kept = features.length > 0 ? features : filled;
  if (kept.length === 0)
    throw invalid(
      `${table.name} has only a label column. Expected features or text beside it, after a comma, semicolon or tab.`,
    );
  const keptSet = new Set(kept);
  const left = surveys.filter((survey) => !keptSet.has(survey)).map(({ name }) => name);
  if (left.length > 0)
    reading.warnings.add(`Left out columns that are empty or only number the rows: ${listNames(left)}.`);
  return kept.map((survey) => {
    const type = typeOf(survey, table, reading);
    return { name: survey.name, type: kept.length === 1 && type === 'category' ? 'text' : type, survey };
  });
}

/** Such a column says nothing about a new row, and gives away the labels of a sorted file. */
export function isRowName(name: string, { hasHeader }: Table): boolean {
  return hasHeader && (name === positionName(0) || /^(id|index|unnamed: 0)$/i.test(name));
}

function typeOf(survey: ColumnSurvey, { hasHeader }: Table, { warnings }: Reading): Column['type'] {
  const { numbers, words, firstWord, hasCodes, wordsPerCell, distinctShare } = survey;
  if (!firstWord) return hasCodes && hasHeader ? 'category' : 'number';
  // So few words among numbers are slips. As a number column, it gets a refusal that names the first of them.
  if (words <= numbers / 100 || (words === 1 && numbers > 0 && !hasHeader)) return 'number';
  if (numbers > words)
    warnings.add(`${describe(firstWord, survey)} is not a number, so that column was read as categories.`);
  return wordsPerCell >= 4 || (wordsPerCell >= 1.5 && distinctShare > 0.5 && numbers <= words)
    ? 'text'
    : 'category';
}

/** One text is text, numbers without gaps are a vector, and all else is a table. */
function describeRows(
  features: readonly Feature[],
  rows: number,
  hasHeader: boolean,
  hints: Hints,
): InputDescription {
  const names = features.map(({ name }) => name);
  if (features.length === 1 && features[0].type === 'text')
    return { shape: { kind: 'text' }, hints: { ...hints, columns: names } };
  if (features.some(({ type, survey }) => type !== 'number' || survey.numbers + survey.words < rows))
    return { shape: { kind: 'table', columns: features.map(({ name, type }) => ({ name, type })) }, hints };
  const means = features.map(({ survey, decimalComma }) => survey.mean(decimalComma));
  return vectorInput(hints, means, hasHeader ? names : undefined);
}

export function vectorInput(
  hints: Hints,
  means: ArrayLike<number>,
  columns: string[] | undefined,
): InputDescription {
  const shape = { kind: 'vector', width: means.length } as const;
  if (columns) return { shape, hints: { ...hints, columns, means: Array.from(means) } };
  const { respelledColumns: _, ...rest } = hints;
  return { shape, hints: rest };
}
