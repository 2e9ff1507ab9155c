import { type InputDescription, numbersPerItem } from '../../core/data/shape.js';
import { LintelError } from '../../core/errors.js';
import type { Instance } from '../../loaders/index.js';
import { HttpError } from '../problem.js';

type Fields = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Checks the JSON types only. `readInstance` checks the values against the model, so nothing is checked twice. */
export function jsonInstance(json: unknown, input: InputDescription): Instance {
  if (!isObject(json)) throw new HttpError(400, `Expected a JSON object, such as ${exampleFor(input)}.`);
  const { text, vector, record, image, sparse } = json;
  if (text !== undefined && typeof text !== 'string') throw wrongType('text', 'a string');
  if (vector !== undefined && !Array.isArray(vector)) throw wrongType('vector', 'an array of numbers');
  if (record !== undefined && !isObject(record))
    throw wrongType('record', 'an object of values by column name');
  if (image !== undefined && typeof image !== 'string')
    throw wrongType('image', "a picture's file in base64");
  if (sparse !== undefined && vector === undefined) return { ...json, vector: expand(sparse, input) };
  if ((text ?? vector ?? record ?? image) !== undefined) return json;
  throw new HttpError(
    400,
    `The JSON has none of "text", "vector", "record", "image" and "instances". Send ${exampleFor(input)}.`,
  );
}

export function exampleFor({ shape }: InputDescription): string {
  if (shape.kind === 'vector') return `{"vector": [${shape.width} numbers]}`;
  if (shape.kind === 'table')
    return `{"record": {${JSON.stringify(shape.columns[0]?.name ?? 'column')}: ...}}`;
  return shape.kind === 'image' ? '{"image": "<base64>"}' : '{"text": "..."}';
}

function expand(sparse: unknown, { shape }: InputDescription): Float64Array {
  const { indices, values } = isObject(sparse) ? sparse : ({} as Fields);
  const isPaired = Array.isArray(indices) && Array.isArray(values) && indices.length === values.length;
  if (!isPaired || values.some((value) => typeof value !== 'number'))
    throw wrongType('sparse', '{"indices": [...], "values": [...]}, with a number for each index');
  const vector = new Float64Array(numbersPerItem(shape));
  // For a model of another kind, `readInstance` says what it takes.
  if (vector.length === 0) return vector;
  for (const [entry, index] of indices.entries()) {
    if (!Number.isInteger(index) || index < 0 || index >= vector.length) {
      throw new LintelError(
        'invalid-data',
        `Index ${entry + 1} of "sparse" must be a whole number from 0 to ${vector.length - 1}, the model's last column.`,
      );
    }
    vector[index] = values[entry];
  }
  return vector;
}

function wrongType(field: string, expected: string): HttpError {
  return new HttpError(400, `"${field}" must be ${expected}.`);
}
