import { pickRows, range } from '../../../core/data/arrays.js';
import type { SparseBatch } from '../../../core/data/batch.js';

const DIGIT_BITS = 16;

/** Each column's stored values, ascending. One radix sort of all entries is far quicker than a sort of each column. */
export function sortedColumns({ width, indices, values }: SparseBatch): (column: number) => Float32Array {
  const bits = new Int32Array(values.buffer, values.byteOffset, values.length);
  const digits = new Int32Array(bits.length);
  let order = range(bits.length);
  for (const shift of [0, DIGIT_BITS]) {
    // Flipped like this, the bits of floats are in the order of their values.
    for (let entry = 0; entry < bits.length; entry++)
      digits[entry] = ((bits[entry] ^ ((bits[entry] >> 31) | (1 << 31))) >>> shift) & 0xffff;
    ({ order } = sortedBy(order, digits, 2 ** DIGIT_BITS));
  }
  const { order: byColumn, ends } = sortedBy(order, indices, width);
  const sorted = pickRows(values, 1, byColumn);
  return (column: number): Float32Array => sorted.subarray(column === 0 ? 0 : ends[column - 1], ends[column]);
}

/** A stable counting sort of the entries `order` by their `keys`, and where each key ends. */
function sortedBy(
  order: Int32Array,
  keys: Int32Array,
  bound: number,
): { order: Int32Array; ends: Int32Array } {
  const ends = new Int32Array(bound + 1);
  for (let entry = 0; entry < keys.length; entry++) ends[keys[entry] + 1]++;
  for (let key = 0; key < bound; key++) ends[key + 1] += ends[key];
  const sorted = new Int32Array(order.length);
  for (let place = 0; place < order.length; place++) sorted[ends[keys[order[place]]]++] = order[place];
  return { order: sorted, ends };
}
