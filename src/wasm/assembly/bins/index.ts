// The fast form of `binOf` in nodes/learn/trees/bin-edges.ts, for dense rows of numeric columns of up to 32 bins.
import { at } from '../arrays';

/** For each column: its edges, and then infinities. */
const EDGES = 32;
/** Whole vectors are read, also past the last row. */
const PADDING = 4;

let width = 0;
let edges = new StaticArray<f32>(0);
let zeroBins = new StaticArray<u8>(0);
let values = new StaticArray<f32>(0);
let bins = new StaticArray<u8>(0);
/** The columns in which a row is not 0. */
let stored = new StaticArray<i32>(0);
/** For each set of four lanes, as bits: their numbers, packed at the front. */
const LANES_IN = new StaticArray<i32>(16 * 4);
for (let set = 0; set < 16; set++)
  for (let bits = set, place = 4 * set; bits !== 0; bits &= bits - 1) LANES_IN[place++] = ctz(bits);

export function open(columns: i32, mostRows: i32): void {
  width = columns;
  edges = new StaticArray<f32>(EDGES * columns).fill(Infinity);
  zeroBins = new StaticArray<u8>(columns);
  values = new StaticArray<f32>(mostRows * columns + PADDING);
  bins = new StaticArray<u8>(mostRows * columns);
  stored = new StaticArray<i32>(columns + 2 * PADDING);
}

export function binRows(count: i32): void {
  for (let start = 0; start < count * width; start += width) binRow(at(values, start), at(bins, start));
}

function binRow(row: usize, result: usize): void {
  const list = stored;
  const allEdges = edges;
  memory.copy(result, at(zeroBins), width);
  for (let entry = 0, count = listStored(row); entry < count; entry++) {
    const column = list[entry];
    const value = v128.load32_splat(row + 4 * column);
    const own = at(allEdges, EDGES * column);
    const below = inline.always(edgesBelow(own, value)) | (inline.always(edgesBelow(own + 64, value)) << 16);
    store<u8>(result + column, popcnt(below));
  }
}

function listStored(row: usize): i32 {
  const list = stored;
  let count = 0;
  for (let column = 0, end = width; column < end; column += 4) {
    const set = i32x4.bitmask(f32x4.ne(v128.load(row + 4 * column), f32x4.splat(0)));
    v128.store(at(list, count), i32x4.add(v128.load(at(LANES_IN, 4 * set)), i32x4.splat(column)));
    count += popcnt(set);
  }
  while (count > 0 && list[count - 1] >= width) count--;
  return count;
}

/** A bit for each of 16 edges. */
function edgesBelow(own: usize, value: v128): i32 {
  const first = i16x8.narrow_i32x4_s(f32x4.lt(v128.load(own), value), f32x4.lt(v128.load(own, 16), value));
  const second = i16x8.narrow_i32x4_s(
    f32x4.lt(v128.load(own, 32), value),
    f32x4.lt(v128.load(own, 48), value),
  );
  return i8x16.bitmask(i8x16.narrow_i16x8_s(first, second));
}

export function edgesAt(): usize {
  return at(edges);
}

export function zeroBinsAt(): usize {
  return at(zeroBins);
}

export function valuesAt(): usize {
  return at(values);
}

export function binsAt(): usize {
  return at(bins);
}
