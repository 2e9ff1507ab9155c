import { createHash } from 'node:crypto';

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
