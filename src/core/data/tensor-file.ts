import { z } from 'zod';
import { LintelError } from '../errors.js';
import type { NumberArray } from './arrays.js';

/** The contents of a safetensors file. */
export interface TensorFile {
  readonly metadata: Readonly<Record<string, string>>;
  readonly tensors: ReadonlyMap<string, NumberArray>;
}

const ARRAY_TYPES = { F64: Float64Array, F32: Float32Array, I32: Int32Array, U8: Uint8Array } as const;
type TypeName = keyof typeof ARRAY_TYPES;
const TYPE_NAMES = Object.keys(ARRAY_TYPES) as TypeName[];
const LENGTH_BYTES = 8;

const size = z.int().min(0);
const entrySchema = z.object({
  dtype: z.enum(TYPE_NAMES),
  shape: z.array(size),
  data_offsets: z.tuple([size, size]),
});
const headerSchema = z.looseObject({ __metadata__: z.record(z.string(), z.string()).default({}) });

export function encodeTensorFile({ metadata, tensors }: TensorFile): Uint8Array {
  // The format allows no gaps, so wide types go first to keep every tensor aligned.
  const ordered = [...tensors].sort(([, a], [, b]) => b.BYTES_PER_ELEMENT - a.BYTES_PER_ELEMENT);
  const header: Record<string, unknown> = { __metadata__: metadata };
  let length = 0;
  for (const [name, array] of ordered) {
    const dtype = TYPE_NAMES.find((type) => array instanceof ARRAY_TYPES[type]);
    header[name] = { dtype, shape: [array.length], data_offsets: [length, length + array.byteLength] };
    length += array.byteLength;
  }
  const json = Buffer.from(JSON.stringify(header));
  const headerLength = Math.ceil(json.length / 8) * 8;
  const file = Buffer.alloc(LENGTH_BYTES + headerLength + length);
  file.writeBigUInt64LE(BigInt(headerLength));
  file.fill(' ', LENGTH_BYTES, LENGTH_BYTES + headerLength).set(json, LENGTH_BYTES);
  let offset = LENGTH_BYTES + headerLength;
  for (const [, array] of ordered) {
    file.set(bytesOfArray(array), offset);
    offset += array.byteLength;
  }
  return file;
}

/** The tensors are views of `bytes` where alignment allows. */
export function decodeTensorFile(bytes: Uint8Array): TensorFile {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start =
    file.length < LENGTH_BYTES ? Number.POSITIVE_INFINITY : LENGTH_BYTES + Number(file.readBigUInt64LE());
  if (start > file.length) throw damaged('it does not start with a whole header');
  const { __metadata__: metadata, ...entries } = parseHeader(file.toString('utf8', LENGTH_BYTES, start));
  const tensors = new Map<string, NumberArray>();
  let covered = 0;
  for (const [name, raw] of Object.entries(entries)) {
    const entry = entrySchema.safeParse(raw);
    if (!entry.success) throw damaged(`tensor "${name}" has no valid type, shape and place`);
    const Type = ARRAY_TYPES[entry.data.dtype];
    const [from, to] = entry.data.data_offsets;
    const length = entry.data.shape.reduce((product, dimension) => product * dimension, 1);
    covered += to - from;
    if (to - from !== length * Type.BYTES_PER_ELEMENT || start + Math.max(to, covered) > file.length) {
      throw damaged(`tensor "${name}" does not fit in it; the file may be cut short`);
    }
    const view = file.subarray(start + from, start + to);
    const aligned = view.byteOffset % Type.BYTES_PER_ELEMENT === 0 ? view : new Uint8Array(view);
    tensors.set(name, new Type(aligned.buffer as ArrayBuffer, aligned.byteOffset, length));
  }
  if (start + covered !== file.length) throw damaged('it has bytes that belong to no tensor');
  return { metadata, tensors };
}

export function bytesOfArray(array: NumberArray): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

function parseHeader(json: string): z.output<typeof headerSchema> {
  try {
    return headerSchema.parse(JSON.parse(json));
  } catch {
    throw damaged('its header is not the JSON that safetensors requires');
  }
}

function damaged(reason: string): LintelError {
  return new LintelError('invalid-model', `This is not a valid safetensors file: ${reason}.`);
}
