import { type Batch, type ColumnValues, denseBatch } from '../../core/data/batch.js';
import type { Column, InputDescription } from '../../core/data/shape.js';
import { hintsOf } from '../hints.js';
import { invalid, listNames, quote } from '../messages.js';
import { readNumberCell } from '../tables/cells.js';
import { NameIndex } from '../tables/column-names.js';
import type { Converter, Warn } from './converter.js';

/** The named columns of an input, whichever kind holds them. */
export function columnsOf(input: InputDescription): readonly Column[] | undefined {
  const { shape } = input;
  if (shape.kind === 'table') return shape.columns;
  return hintsOf(input).columns?.map((name) => ({ name, type: shape.kind === 'text' ? 'text' : 'number' }));
}

/** Lines up two inputs with named columns. The model's columns keep their order and types; others are left out. */
export function byName(from: InputDescription, like: InputDescription, warn: Warn): Converter | undefined {
  const [given, wanted] = [columnsOf(from) ?? [], columnsOf(like) ?? []];
  if (from.shape.kind === like.shape.kind && JSON.stringify(given) === JSON.stringify(wanted))
    return undefined;
  const { emptyColumns = [], respelledColumns = [], decimalComma } = hintsOf(from);
  const names = given.map(({ name }) => name);
  const positions = new NameIndex([...names, ...emptyColumns]).findAll(wanted, 'The data');
  for (const [column, { name, type }] of wanted.entries()) {
    if (type === 'number' || !respelledColumns.includes(names[positions[column]])) continue;
    throw invalid(
      `The model takes the column ${quote(name)} as codes or text, but this data set stored it as numbers, without their spelling. Send the file itself to be evaluated.`,
    );
  }
  const used = new Set(positions);
  const unused = names.filter((_, position) => !used.has(position));
  if (unused.length > 0) warn(`Left out columns that the model does not use: ${listNames(unused)}.`);
  return (batch) => {
    const values = wanted.map((column, index) => {
      const position = positions[index];
      const cells =
        position < given.length ? columnOf(batch, position) : new Array<null>(batch.count).fill(null);
      return retype(cells, column, decimalComma ?? false, batch.kind === 'dense');
    });
    return assemble(values, batch.count, like);
  };
}

function columnOf(batch: Batch, position: number): ColumnValues {
  if (batch.kind === 'table') return batch.values[position];
  if (batch.kind !== 'dense')
    return (batch as Extract<Batch, { kind: 'text' }>).items.map((text) => text || null);
  const values = new Float64Array(batch.count);
  for (let row = 0; row < batch.count; row++) values[row] = batch.data[row * batch.width + position];
  return values;
}

function retype(
  cells: ColumnValues,
  { name, type }: Column,
  decimalComma: boolean,
  isFloat32: boolean,
): ColumnValues {
  if (cells instanceof Float64Array) {
    if (type === 'number') return cells;
    return Array.from(cells, (value) =>
      Number.isNaN(value) ? null : isFloat32 ? shortestSpelling(value) : String(value),
    );
  }
  if (type !== 'number') return cells;
  return Float64Array.from(cells, (cell) =>
    readNumberCell(cell ?? '', decimalComma, () => `The column ${quote(name)}`),
  );
}

/** `5.1`, for the float32 that is nearest to it. */
function shortestSpelling(value: number): string {
  if (Number.isInteger(value)) return String(value);
  let digits = 1;
  while (Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
  return String(Number(value.toPrecision(digits)));
}

/** Columns as a batch of `input`'s kind. */
export function assemble(values: readonly ColumnValues[], count: number, input: InputDescription): Batch {
  const { shape } = input;
  if (shape.kind === 'table') return { kind: 'table', count, columns: shape.columns, values };
  if (shape.kind === 'text')
    return { kind: 'text', count, items: (values[0] as (string | null)[]).map((text) => text ?? '') };
  const { means } = hintsOf(input);
  const batch = denseBatch(count, values.length);
  for (const [column, numbers] of (values as Float64Array[]).entries()) {
    const fill = means?.[column] ?? 0;
    for (let row = 0; row < count; row++)
      batch.data[row * batch.width + column] = Number.isNaN(numbers[row]) ? fill : numbers[row];
  }
  return batch;
}
