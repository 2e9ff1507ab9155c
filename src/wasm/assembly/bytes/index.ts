// Rounds float32 rows to bytes, each column over its own range, in the two layouts that their product needs.
// nodes/learn/linear-algebra/byte-gram.ts is its host.
import { at } from '../arrays';

/** Rows that are rounded before they are laid out: a cache line of each column. */
const BAND = 64;
const TILE = 16;
/** Adding 2²³ to a float leaves it, rounded, in the low bits. */
const ROUNDER: f32 = 8388608;

/** The columns, padded to whole strips. */
let width = 0;
let stripWidth = 0;
let values = new StaticArray<f32>(0);
let lows = new StaticArray<f32>(0);
let highs = new StaticArray<f32>(0);
/** What one unit of a column's bytes stands for. NaN when a value was not finite. */
let steps = new StaticArray<f32>(0);
let inverseSteps = new StaticArray<f32>(0);
let sums = new StaticArray<i32>(0);
let band = new StaticArray<u8>(0);
/** The bytes column by column; and less 128, strip by strip and then row by row. */
let byColumn = new StaticArray<u8>(0);
let byStrip = new StaticArray<i8>(0);
/** Stays 0 while all values are finite. */
let poison = f32x4.splat(0);
const tiles = new StaticArray<u8>(2 * TILE * TILE);

/** `mostRows` is a multiple of `BAND`, and `strip` one of `TILE`. */
export function open(mostRows: i32, strips: i32, strip: i32): void {
  width = strips * strip;
  stripWidth = strip;
  lows = new StaticArray<f32>(width);
  highs = new StaticArray<f32>(width);
  steps = new StaticArray<f32>(width);
  inverseSteps = new StaticArray<f32>(width);
  sums = new StaticArray<i32>(width);
  band = new StaticArray<u8>(BAND * width);
  byColumn = new StaticArray<u8>(mostRows * width);
  byStrip = new StaticArray<i8>(mostRows * width);
  values = new StaticArray<f32>(mostRows * width);
}

/** Widens the ranges to a row that the host has just written. Row 0 starts them anew. */
export function meetRow(row: i32): void {
  const own = at(values, row * width);
  const low = at(lows);
  const high = at(highs);
  const bytes = 4 * width;
  if (row === 0) {
    memory.copy(low, own, bytes);
    memory.copy(high, own, bytes);
  }
  let zeros = poison;
  for (let place = 0; place < bytes; place += 16) {
    const value = v128.load(own + place);
    v128.store(low + place, f32x4.pmin(v128.load(low + place), value));
    v128.store(high + place, f32x4.pmax(v128.load(high + place), value));
    zeros = v128.or(zeros, f32x4.sub(value, value));
  }
  poison = zeros;
}

/** Gives the rows, padded with zeros to whole bands: the length of a column of bytes. */
export function round(rows: i32): i32 {
  const depth = (rows + BAND - 1) & ~(BAND - 1);
  for (let column = 0; column < width; column++) {
    steps[column] = v128.any_true(poison) ? NaN : (highs[column] - lows[column]) / 255;
    inverseSteps[column] = steps[column] > 1e-35 ? 1 / steps[column] : 0;
  }
  for (let first = 0; first < depth; first += BAND) {
    for (let row = 0; row < BAND; row++) {
      if (first + row < rows) roundRow(at(values, (first + row) * width), at(band, row * width));
      else memory.fill(at(band, row * width), 0, width);
    }
    layOutBand(first, depth);
  }
  for (let column = 0; column < width; column++) sums[column] = sumOf(at(byColumn, column * depth), depth);
  return depth;
}

function roundRow(row: usize, bytes: usize): void {
  const low = at(lows);
  const inverse = at(inverseSteps);
  for (let column = 0, end = width; column < end; column += TILE) {
    const a = inline.always(rounded(row, low, inverse, 4 * column));
    const b = inline.always(rounded(row, low, inverse, 4 * column + 16));
    const c = inline.always(rounded(row, low, inverse, 4 * column + 32));
    const d = inline.always(rounded(row, low, inverse, 4 * column + 48));
    v128.store(bytes + column, i8x16.narrow_i16x8_u(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d)));
  }
}

function rounded(row: usize, low: usize, inverse: usize, place: i32): v128 {
  const units = f32x4.mul(
    f32x4.sub(v128.load(row + place), v128.load(low + place)),
    v128.load(inverse + place),
  );
  return i32x4.sub(f32x4.add(units, f32x4.splat(ROUNDER)), f32x4.splat(ROUNDER));
}

function layOutBand(first: i32, depth: i32): void {
  const stride = width;
  for (let start = 0; start < stride; start += stripWidth) {
    const from = at(band, start);
    const to = at(byStrip, start * depth + first * stripWidth);
    for (let row = 0, strip = stripWidth; row < BAND; row++) {
      for (let column = 0; column < strip; column += TILE)
        v128.store(
          to + row * strip + column,
          v128.xor(v128.load(from + row * stride + column), i8x16.splat(-128)),
        );
    }
  }
  for (let column = 0; column < stride; column += TILE) {
    for (let row = 0; row < BAND; row += TILE)
      transpose(at(band, row * stride + column), stride, at(byColumn, column * depth + first + row), depth);
  }
}

/** Four perfect shuffles of a tile's halves transpose it. */
function transpose(from: usize, fromStride: i32, to: usize, toStride: i32): void {
  const a = at(tiles);
  const b = at(tiles, TILE * TILE);
  inline.always(interleave(from, fromStride, a, TILE));
  inline.always(interleave(a, TILE, b, TILE));
  inline.always(interleave(b, TILE, a, TILE));
  inline.always(interleave(a, TILE, to, toStride));
}

function interleave(from: usize, fromStride: i32, to: usize, toStride: i32): void {
  for (let row = 0; row < TILE / 2; row++) {
    const a = v128.load(from + row * fromStride);
    const b = v128.load(from + (row + TILE / 2) * fromStride);
    const low = i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
    const high = i8x16.shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
    v128.store(to + 2 * row * toStride, low);
    v128.store(to + (2 * row + 1) * toStride, high);
  }
}

function sumOf(bytes: usize, length: i32): i32 {
  let sum = i32x4.splat(0);
  for (let place = 0; place < length; place += 16)
    sum = i32x4.add(
      sum,
      i32x4.extadd_pairwise_i16x8_s(i16x8.extadd_pairwise_i8x16_u(v128.load(bytes + place))),
    );
  sum = i32x4.add(sum, i32x4.shuffle(sum, sum, 2, 3, 0, 1));
  return i32x4.extract_lane(sum, 0) + i32x4.extract_lane(sum, 1);
}

export function valuesAt(): usize {
  return at(values);
}

export function lowsAt(): usize {
  return at(lows);
}

export function stepsAt(): usize {
  return at(steps);
}

export function sumsAt(): usize {
  return at(sums);
}

export function byColumnAt(): usize {
  return at(byColumn);
}

export function byStripAt(): usize {
  return at(byStrip);
}
