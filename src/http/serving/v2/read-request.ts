import type { IncomingHttpHeaders } from 'node:http';
import { type Limits, limitExceeded } from '../../../core/limits.js';
import { parseJson } from '../../json-body.js';
import { HttpError } from '../../problem.js';
import { parseInput } from '../../validation.js';
import { type Datatype, decodeElements, decodeNumbers } from './datatypes.js';
import { type InferenceRequest, inferenceRequest } from './schemas.js';

/** Triton's binary tensor extension: this many bytes of JSON, then the tensors that have no `data`. */
export const HEADER_LENGTH = 'inference-header-content-length';

export interface InputTensor {
  readonly name: string;
  readonly datatype: Datatype;
  readonly shape: readonly number[];
  /** Flat. The elements of a binary BYTES tensor are buffers. */
  readonly values: readonly unknown[];
}

type Input = InferenceRequest['inputs'][number];

export function readRequest(
  body: Buffer,
  headers: IncomingHttpHeaders,
  limits: Limits,
): { request: InferenceRequest; tensors: InputTensor[] } {
  let offset = jsonLength(body, headers);
  const request = parseInput(
    inferenceRequest,
    parseJson(body.toString('utf8', 0, offset), limits),
    'The body',
  );
  const tensors = request.inputs.map((input): InputTensor => {
    const size = input.parameters?.binary_data_size;
    const binary = size === undefined ? undefined : body.subarray(offset, offset + size);
    offset += size ?? 0;
    if (offset > body.length)
      throw new HttpError(400, `The body ends before the ${size} bytes of the input "${input.name}".`);
    return { ...input, values: valuesOf(input, binary, limits) };
  });
  if (offset < body.length) {
    throw new HttpError(
      400,
      `The body ends with ${body.length - offset} bytes that belong to no input. Give each binary input its binary_data_size.`,
    );
  }
  return { request, tensors };
}

function jsonLength(body: Buffer, { [HEADER_LENGTH]: given }: IncomingHttpHeaders): number {
  if (given === undefined) return body.length;
  const length = Number(given);
  if (Number.isInteger(length) && length > 0 && length <= body.length) return length;
  throw new HttpError(
    400,
    `Inference-Header-Content-Length must be the length of the JSON that opens the body (1 to ${body.length}), not "${given}".`,
  );
}

function valuesOf(
  { name, shape, datatype, data }: Input,
  binary: Buffer | undefined,
  limits: Limits,
): unknown[] {
  const count = shape.reduce((product, size) => product * size, 1);
  if (count === 0) throw new HttpError(400, `The input "${name}" is empty. Send at least one instance.`);
  if (datatype === 'BYTES' && count > limits.predictInstances)
    throw limitExceeded(limits, 'predictInstances', 'The request has too many instances');
  if (binary)
    return datatype === 'BYTES'
      ? decodeElements(binary, count, name)
      : decodeNumbers(binary, datatype, count, name);
  if (!data) throw new HttpError(400, `The input "${name}" needs "data", or the parameter binary_data_size.`);
  const values = data.some(Array.isArray) ? data.flat(shape.length) : data;
  if (values.length !== count)
    throw new HttpError(
      400,
      `The input "${name}" has ${values.length} values, but its shape [${shape}] needs ${count}.`,
    );
  const type = datatype === 'BYTES' ? 'string' : datatype === 'BOOL' ? 'boolean' : 'number';
  // Null stands for a missing cell of a table.
  const odd = values.findIndex((value) => typeof value !== type && value !== null);
  if (odd >= 0)
    throw new HttpError(
      400,
      `Value ${odd + 1} of the input "${name}" must be a ${type}, as it is ${datatype}.`,
    );
  return values;
}
