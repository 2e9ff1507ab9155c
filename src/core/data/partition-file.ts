import { LintelError } from '../errors.js';
import type { NumberArray } from './arrays.js';
import type { Batch } from './batch.js';
import { decodeTensorFile, encodeTensorFile } from './tensor-file.js';

const FORMAT_VERSION = '1';

/** A batch as a safetensors file: typed arrays are tensors, and the rest is JSON that refers to them. */
export function encodePartition(batch: Batch): Uint8Array {
  if (batch.kind === 'terms' || batch.kind === 'any') {
    throw new LintelError('invalid-data', `Items of kind "${batch.kind}" cannot be stored.`);
  }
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
  return encodeTensorFile({ metadata: { partitionVersion: FORMAT_VERSION }, tensors });
}

export function decodePartition(bytes: Uint8Array): Batch {
  const { metadata, tensors } = decodeTensorFile(bytes);
  if (metadata.partitionVersion !== FORMAT_VERSION) {
    throw new LintelError(
      'unsupported-format',
      `Partition format ${metadata.partitionVersion} needs a newer Lintel.`,
    );
  }
  const json = new TextDecoder().decode(tensors.get('batch') as Uint8Array);
  return JSON.parse(json, (_key: string, value: unknown): unknown =>
    typeof value === 'object' && value !== null && 'tensor' in value
      ? tensors.get(value.tensor as string)
      : value,
  );
}
