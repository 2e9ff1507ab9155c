import type { Image, TableRow, Vector } from '../core/data/batch.js';
import { type Column, type InputDescription, numbersPerItem } from '../core/data/shape.js';
import { defaultLimits, type Limits } from '../core/limits.js';
import { columnsOf } from './align/by-name.js';
import { describeInput } from './align/converter.js';
import { hintsOf } from './hints.js';
import { decodeImage } from './images/decode-image.js';
import { invalid, quote } from './messages.js';
import { readNumberCell, readTextCell } from './tables/cells.js';
import { NameIndex } from './tables/column-names.js';
import { flattenRecord } from './tables/flatten-record.js';
import { LARGEST_FLOAT32 } from './vectors/number-scanner.js';

/** One thing to classify: exactly one of these. An image is the bytes of its file, or those in base64. */
export interface Instance {
  readonly text?: string;
  readonly vector?: ArrayLike<number>;
  readonly record?: Readonly<Record<string, unknown>>;
  readonly image?: Uint8Array | string;
}

type Item = string | Vector | TableRow | Image;

const FIELDS = ['text', 'vector', 'record', 'image'] as const;

/** An instance as an item of the model's input, read by the same rules as its training files. */
export async function readInstance(
  instance: Instance,
  input: InputDescription,
  limits: Limits = defaultLimits,
): Promise<Item> {
  const { text, vector, record, image } = instance;
  const { shape } = input;
  const sent = FIELDS.filter((field) => instance[field] !== undefined);
  if (sent.length === 1) {
    if (typeof text === 'string' && shape.kind === 'text') return text;
    if (image !== undefined && shape.kind === 'image') return decodeImage(bytesOf(image), shape, limits);
    if (vector && shape.kind === 'vector') return readVector(vector, input);
    if (vector && shape.kind === 'image')
      return {
        height: shape.height,
        width: shape.width,
        channels: shape.channels,
        data: readVector(vector, input),
      };
    const columns = record && columnsOf(input);
    if (record && columns) return readRecord(record, columns, input, limits);
  }
  throw wrongKind(input, sent.join(' and ') || 'nothing');
}

function wrongKind(input: InputDescription, sent: string): Error {
  const field = input.shape.kind === 'table' ? 'record' : input.shape.kind;
  const other =
    field === 'vector' && sent === 'image' ? ', or train on data uploaded with a shape such as 28x28' : '';
  return invalid(`The model takes ${describeInput(input)}, but was sent ${sent}. Send "${field}"${other}.`);
}

function bytesOf(image: Uint8Array | string): Uint8Array {
  return typeof image === 'string' ? Buffer.from(image.replace(/^data:[^,]{0,100},/, ''), 'base64') : image;
}

function readVector(numbers: ArrayLike<number>, input: InputDescription): Vector {
  const width = numbersPerItem(input.shape);
  if (numbers.length !== width && !hasOnlySpareZeros(numbers, input))
    throw invalid(`The model takes a vector of ${width} numbers, but this one has ${numbers.length}.`);
  const vector = new Float32Array(width);
  for (let index = 0; index < width; index++) {
    const value = numbers[index];
    if (typeof value !== 'number' || !(Math.abs(value) <= LARGEST_FLOAT32))
      throw invalid(`Value ${index + 1} of the vector must be a finite 32-bit number.`);
    vector[index] = value;
  }
  return vector;
}

/** A LIBSVM file does not show last columns that are always zero, so a whole row can be longer than the model. */
function hasOnlySpareZeros(numbers: ArrayLike<number>, input: InputDescription): boolean {
  const { shape } = input;
  if (shape.kind !== 'vector' || hintsOf(input).indexBase === undefined || numbers.length < shape.width)
    return false;
  return Array.from(numbers).every((value, index) => index < shape.width || value === 0);
}

function readRecord(
  record: object,
  columns: readonly Column[],
  input: InputDescription,
  limits: Limits,
): Item {
  const { decimalComma = false, means } = hintsOf(input);
  const fields = flattenRecord(record, limits, 'The record');
  const names = new NameIndex(fields.map(({ name }) => name));
  // A table's model has learned what a missing value means, so only a record with none of its columns is a mistake.
  const found = input.shape.kind === 'table' ? columns.map(({ name }) => names.find(name)) : [];
  const positions = found.some((position) => position >= 0) ? found : names.findAll(columns, 'The record');
  const values = columns.map(({ name, type }, column) => {
    const { cell = '', isNumber = false } = fields[positions[column]] ?? {};
    if (type !== 'number') return readTextCell(cell, type);
    const value = readNumberCell(cell, decimalComma && !isNumber, () => `The field ${quote(name)}`);
    return Number.isNaN(value) ? null : value;
  });
  if (input.shape.kind === 'text') return values[0]?.toString() ?? '';
  if (input.shape.kind === 'table')
    return Object.fromEntries(columns.map(({ name }, column) => [name, values[column]]));
  return Float32Array.from(values, (value, column) => Number(value ?? means?.[column] ?? 0));
}
