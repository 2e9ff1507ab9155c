import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';

/** A short key that is equal for equal JSON values and typed arrays, whatever the order of their keys. */
export function hashOf(...values: unknown[]): string {
  const hash = createHash('sha256');
  const json = JSON.stringify(values, (_key: string, value: unknown): unknown => {
    if (ArrayBuffer.isView(value)) {
      hash.update(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
      return `${value.constructor.name}:${value.byteLength}`;
    }
    const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isRecord ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  });
  return hash.update(json).digest('hex').slice(0, 32);
}

/** Tells apart arrays that ought to be equal, many times faster than `hashOf`. */
export function quickSumOf(...arrays: ArrayBufferView[]): number {
  return arrays.reduce(
    (sum, { buffer, byteOffset, byteLength }) => crc32(new Uint8Array(buffer, byteOffset, byteLength), sum),
    0,
  );
}
