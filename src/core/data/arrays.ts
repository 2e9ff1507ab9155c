export type NumberArray = Uint8Array | Int32Array | Float32Array | Float64Array;

type ArrayType<T> = (new (source: number | ArrayBufferLike) => T) & { BYTES_PER_ELEMENT: number };

function typeOf<T extends NumberArray>(array: T): ArrayType<T> {
  // A Buffer's own constructor is deprecated.
  return (array instanceof Uint8Array ? Uint8Array : array.constructor) as ArrayType<T>;
}

export function emptyLike<T extends NumberArray>(array: T, length: number): T {
  return new (typeOf(array))(length);
}

export function concatArrays<T extends NumberArray>(arrays: readonly T[]): T {
  const joined = emptyLike(
    arrays[0],
    arrays.reduce((length, array) => length + array.length, 0),
  );
  let offset = 0;
  for (const array of arrays) {
    joined.set(array, offset);
    offset += array.length;
  }
  return joined;
}

/** The rows `picks` of a row-major array. */
export function pickRows<T extends NumberArray>(array: T, width: number, picks: Int32Array): T {
  const picked = emptyLike(array, picks.length * width);
  for (let row = 0; row < picks.length; row++) {
    if (width === 1) picked[row] = array[picks[row]];
    else picked.set(array.subarray(picks[row] * width, (picks[row] + 1) * width), row * width);
  }
  return picked;
}

/** The same numbers in shared memory, which reaches other threads without a copy. */
export function toShared<T extends NumberArray>(array: T): T {
  if (array.buffer instanceof SharedArrayBuffer) return array;
  const shared = new (typeOf(array))(new SharedArrayBuffer(array.byteLength));
  shared.set(array);
  return shared;
}

/** Adds `addend` into `total`, and returns `total`. */
export function addInto<T extends NumberArray>(total: T, addend: NumberArray): T {
  for (let index = 0; index < total.length; index++) total[index] += addend[index];
  return total;
}

export function range(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let index = 0; index < length; index++) numbers[index] = index;
  return numbers;
}

/** The position of the first NaN or infinity, or -1. */
export function firstNonFinite(array: NumberArray): number {
  if (array instanceof Uint8Array || array instanceof Int32Array) return -1;
  for (let index = 0; index < array.length; index++) if (!Number.isFinite(array[index])) return index;
  return -1;
}
