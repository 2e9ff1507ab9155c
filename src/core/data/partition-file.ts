import { LintelError } from '../errors.js';
import type { NumberArray } from './arrays.js';
import type { Batch, TextBatch } from './batch.js';
import { pickBatch } from './rows.js';
import { decodeTensorFile, encodeTensorFile, type TensorFile } from './tensor-file.js';

/** Version 2 adds packed texts, which are read several times faster than JSON. All else is still written as version 1. */
const VERSIONS = { json: '1', packedTexts: '2' };
/** UTF-8 cannot hold one, and JSON can. */
const LONE_SURROGATE = /\p{Surrogate}/u;

/** A batch as a safetensors file: typed arrays are tensors, and the rest is JSON that refers to them. */
export function encodePartition(batch: Batch): Uint8Array {
  if (batch.kind === 'terms' || batch.kind === 'any') {
    throw new LintelError('invalid-data', `Items of kind "${batch.kind}" cannot be stored.`);
  }
  if (batch.kind === 'text' && !batch.items.some((text) => LONE_SURROGATE.test(text)))
    return packTexts(batch);
  const tensors = new Map<string, NumberArray>();
  const json = JSON.stringify(
    batch,
    function (this: Record<string, unknown>, key: string, value: unknown): unknown {
      // `value` is already the result of toJSON, which a Buffer has.
      const original = this[key];
      if (!ArrayBuffer.isView(original)) return value;
      const tensor = `t${tensors.size}`;
      tensors.set(tensor, original as NumberArray);
      return { tensor };
    },
  );
  tensors.set('batch', Buffer.from(json));
  return encodeTensorFile({ metadata: { partitionVersion: VERSIONS.json }, tensors });
}

/** With `picks`, only those rows. */
export function decodePartition(bytes: Uint8Array, picks?: Int32Array): Batch {
  const { metadata, tensors } = decodeTensorFile(bytes);
  if (metadata.partitionVersion === VERSIONS.packedTexts) return unpackTexts(tensors, picks);
  if (metadata.partitionVersion !== VERSIONS.json) {
    throw new LintelError(
      'unsupported-format',
      `Partition format ${metadata.partitionVersion} needs a newer Lintel.`,
    );
  }
  const json = new TextDecoder().decode(tensors.get('batch') as Uint8Array);
  const batch: Batch = JSON.parse(json, (_key: string, value: unknown): unknown =>
    typeof value === 'object' && value !== null && 'tensor' in value
      ? tensors.get(value.tensor as string)
      : value,
  );
  return picks ? pickBatch(batch, picks) : batch;
}

/** The texts end to end in UTF-8, and where each ends. */
function packTexts({ items }: TextBatch): Uint8Array {
  const ends = new Int32Array(items.length);
  let length = 0;
  for (const [row, text] of items.entries()) {
    length += Buffer.byteLength(text);
    ends[row] = length;
  }
  const texts = Buffer.alloc(length);
  for (const [row, text] of items.entries()) texts.write(text, row === 0 ? 0 : ends[row - 1]);
  const tensors = new Map<string, NumberArray>(Object.entries({ ends, texts }));
  return encodeTensorFile({ metadata: { partitionVersion: VERSIONS.packedTexts }, tensors });
}

function unpackTexts(tensors: TensorFile['tensors'], picks?: Int32Array): TextBatch {
  const ends = tensors.get('ends') as Int32Array;
  const { buffer, byteOffset, length } = tensors.get('texts') as Uint8Array;
  const texts = Buffer.from(buffer, byteOffset, length);
  const items = Array.from(picks ?? ends.keys(), (row) =>
    texts.toString('utf8', row === 0 ? 0 : ends[row - 1], ends[row]),
  );
  return { kind: 'text', count: items.length, items };
}
