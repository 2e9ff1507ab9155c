import { HttpError } from '../../problem.js';

type NumberReader = readonly [bytes: number, read: (data: Buffer, offset: number) => number];

/** Binary tensors are little-endian and need not be aligned. */
const NUMBER_TYPES = {
  BOOL: [1, (data, at) => data[at]],
  UINT8: [1, (data, at) => data[at]],
  UINT16: [2, (data, at) => data.readUInt16LE(at)],
  UINT32: [4, (data, at) => data.readUInt32LE(at)],
  UINT64: [8, (data, at) => Number(data.readBigUInt64LE(at))],
  INT8: [1, (data, at) => data.readInt8(at)],
  INT16: [2, (data, at) => data.readInt16LE(at)],
  INT32: [4, (data, at) => data.readInt32LE(at)],
  INT64: [8, (data, at) => Number(data.readBigInt64LE(at))],
  FP16: [2, (data, at) => halfFloat(data.readUInt16LE(at))],
  FP32: [4, (data, at) => data.readFloatLE(at)],
  FP64: [8, (data, at) => data.readDoubleLE(at)],
} as const satisfies Record<string, NumberReader>;

type NumberType = keyof typeof NUMBER_TYPES;
export type Datatype = NumberType | 'BYTES';
export const DATATYPES: Datatype[] = [...(Object.keys(NUMBER_TYPES) as NumberType[]), 'BYTES'];

const LENGTH_BYTES = 4;

export function decodeNumbers(data: Buffer, type: NumberType, count: number, name: string): number[] {
  const [bytes, read] = NUMBER_TYPES[type];
  if (data.length !== count * bytes) {
    throw new HttpError(
      400,
      `The input "${name}" has ${data.length} bytes, but ${count} values of ${type} take ${count * bytes}.`,
    );
  }
  const numbers: number[] = [];
  for (let offset = 0; offset < data.length; offset += bytes) numbers.push(read(data, offset));
  return numbers;
}

/** Each element of a BYTES tensor follows its length. */
export function decodeElements(data: Buffer, count: number, name: string): Buffer[] {
  const elements: Buffer[] = [];
  let offset = 0;
  while (elements.length < count && offset + LENGTH_BYTES <= data.length) {
    const start = offset + LENGTH_BYTES;
    offset = start + data.readUInt32LE(offset);
    elements.push(data.subarray(start, offset));
  }
  if (elements.length === count && offset === data.length) return elements;
  throw new HttpError(
    400,
    `The binary data of the input "${name}" is not ${count} elements, each after its length in 4 little-endian bytes.`,
  );
}

export function encodeStrings(strings: readonly string[]): Buffer {
  return Buffer.concat(
    strings.map((text) => {
      const element = Buffer.alloc(LENGTH_BYTES + Buffer.byteLength(text));
      element.writeUInt32LE(element.write(text, LENGTH_BYTES));
      return element;
    }),
  );
}

function halfFloat(bits: number): number {
  const sign = bits >> 15 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = (bits & 0x3ff) / 1024;
  if (exponent === 0x1f) return fraction ? Number.NaN : sign * Number.POSITIVE_INFINITY;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}
