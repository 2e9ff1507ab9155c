import { hintsOf } from '../hints.js';
import { invalid, listNames, quote } from '../messages.js';
import type { ReadOptions } from '../types.js';
import { isPositionName, LABEL_NAMES, NameIndex } from './column-names.js';
import type { ColumnSurvey } from './column-survey.js';
import type { Table } from './table.js';

/** The position of the label column: the one asked for, the model's, one with a usual name, or without a header a guess. */
export function findLabelColumn(
  { name, hasHeader }: Table,
  columns: readonly ColumnSurvey[],
  options: ReadOptions,
  warn: (note: string) => void,
): number {
  const names = columns.map((column) => column.name);
  const index = new NameIndex(names);
  const choices = `Its columns are ${listNames(names)}.`;
  if (options.label) {
    const named = index.find(options.label);
    const position = named >= 0 ? named : /^\d+$/.test(options.label) ? Number(options.label) - 1 : -1;
    if (position >= 0 && position < names.length) return position;
    throw invalid(`${name} has no column ${quote(options.label)} to take as label. ${choices}`);
  }
  const { label, columns: features = [] } = hintsOf(options.like);
  const models = label === undefined ? -1 : index.find(label);
  if (models >= 0 && !(hasHeader && isPositionName(label))) return models;
  const taken =
    options.like?.shape.kind === 'table' ? options.like.shape.columns.map((column) => column.name) : features;
  const usual = LABEL_NAMES.map((candidate) => index.find(candidate)).filter(
    (position) =>
      position >= 0 &&
      !taken.includes(names[position]) &&
      !(names[position].toLowerCase() === 'y' && isCoordinate(columns[position], index)),
  );
  if (usual.length > 1 || (usual.length === 1 && names[usual[0]].toLowerCase() !== 'label'))
    warn(`Took the column ${quote(names[usual[0]])} as the label. Set label to choose another.`);
  if (usual.length > 0 || models >= 0) return usual[0] ?? models;
  if (hasHeader)
    throw invalid(
      `${name} has no column with a usual name for labels, such as "label" or "class". Set label to one of its columns. ${choices}`,
    );
  const guess = guessLabelColumn(columns);
  warn(
    `${name} has no header, so ${names[guess]} was taken as the label. Set label to a column's number to choose another.`,
  );
  return guess;
}

function isCoordinate(y: ColumnSurvey, index: NameIndex): boolean {
  return y.hasFractions || (y.words === 0 && y.distinctShare > 0.5 && index.find('x') >= 0);
}

/** The first column, unless the last is clearly more like a label. */
function guessLabelColumn(columns: readonly ColumnSurvey[]): number {
  const position = Math.max(
    0,
    columns.findLastIndex(({ filled }) => filled > 0),
  );
  const [first, last] = [columns[0], columns[position]];
  const isNames = ({ words, filled, wordsPerCell }: ColumnSurvey): boolean =>
    2 * words > filled && wordsPerCell < 3;
  if (first.words > 0 && last.words > 0) {
    const lead = first.distinctShare - last.distinctShare || first.wordsPerCell - last.wordsPerCell;
    return lead > 0 ? position : 0;
  }
  if (first.words > 0) return first.wordsPerCell >= 3 && !last.hasFractions ? position : 0;
  const namesRepeat = isNames(last) && (columns.length > 2 || last.distinctShare < first.distinctShare);
  return namesRepeat || (first.hasFractions && !last.hasFractions) ? position : 0;
}
