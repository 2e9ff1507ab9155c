import { createHash } from 'node:crypto';
import { DefaultDeserializer, DefaultSerializer } from 'node:v8';
import { type NumberArray, toShared } from '../../core/data/arrays.js';

declare module 'v8' {
  interface Serializer {
    _writeHostObject(view: ArrayBufferView): void;
  }
  interface Deserializer {
    _readHostObject(): ArrayBufferView;
  }
}

class ValueSerializer extends DefaultSerializer {
  override _writeHostObject(view: ArrayBufferView): void {
    this.writeUint32(Number(view.buffer instanceof SharedArrayBuffer));
    super._writeHostObject(view);
  }
}

/** Node gives views of the whole file. Tasks expect what a thread gets: arrays of their own, shared if they were. */
class ValueDeserializer extends DefaultDeserializer {
  override _readHostObject(): ArrayBufferView {
    const wasShared = this.readUint32() === 1;
    const view = super._readHostObject() as NumberArray;
    if (wasShared) return toShared(view);
    return view instanceof Uint8Array ? new Uint8Array(view) : view.slice();
  }
}

/** The bytes of any value that can go to a thread. */
export function encodeValue(value: unknown): Uint8Array {
  const serializer = new ValueSerializer();
  serializer.writeHeader();
  serializer.writeValue(value);
  return serializer.releaseBuffer();
}

export function decodeValue<T>(bytes: Uint8Array): T {
  const deserializer = new ValueDeserializer(bytes);
  deserializer.readHeader();
  return deserializer.readValue();
}

/** Equal for equal values. Their bytes are not: those depend on how V8 happens to hold an array or a number. */
export function fingerprintOf(value: unknown): string {
  const hash = createHash('sha256');
  const seen = new Map<object, number>();
  const add = (part: unknown): unknown => {
    if (typeof part === 'string') return hash.update(JSON.stringify(part));
    if (typeof part !== 'object' || part === null) return hash.update(`${typeof part} ${part};`);
    if (seen.has(part)) return hash.update(`seen ${seen.get(part)};`);
    seen.set(part, seen.size);
    const type = Object.prototype.toString.call(part);
    if (ArrayBuffer.isView(part))
      return hash
        .update(`${type} ${part.byteLength};`)
        .update(new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
    const isIterable = Array.isArray(part) || part instanceof Map || part instanceof Set;
    if (!isIterable && type !== '[object Object]') return hash.update(encodeValue(part));
    hash.update(type);
    for (const entry of isIterable ? part : Object.entries(part)) add(entry);
    return hash.update('end;');
  };
  add(value);
  return hash.digest('hex').slice(0, 32);
}
