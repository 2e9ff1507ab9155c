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
