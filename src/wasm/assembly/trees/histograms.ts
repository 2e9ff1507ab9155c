// Counts a node's rows by bin and class, and hands each column's histogram to `tryColumn`, which clears it.
import { at } from '../arrays';
import { tryColumn } from './best-cut';
import { counts, lanes, length, rows, slotOfClass, tags } from './node-rows';
import { BINS, cells, width, zeroBins } from './table';

/** Enough for most tables in one pass over their rows. The counts that are in use stay in a core's own cache. */
const CACHED_COUNTS = 1 << 19;
/** So few rows stay in the cache while one column after another is counted. */
const BLOCK_ROWS = 256;
const FETCHED_ROWS = 16;
const VECTOR_CELLS = 16;
const BLOCK_CELLS = 64;

/** By column of a group, then bin, then slot. All zeros between uses, like `occupied`. */
let histograms = new StaticArray<i32>(0);
let occupied = new StaticArray<u32>(0);
/** For each row of a block: where its cells start, and its draws in the low byte below the place of its slot. */
const block = new StaticArray<u32>(2 * BLOCK_ROWS);

export function openHistograms(classes: i32): void {
  histograms = new StaticArray<i32>(max(CACHED_COUNTS, BLOCK_CELLS * BINS * (classes + 3)));
  occupied = new StaticArray<u32>(histograms.length / BINS);
}

function groupSize(): i32 {
  return (histograms.length / (BINS * lanes)) & ~(BLOCK_CELLS - 1);
}

/** Tries the `count` columns whose numbers are at `columns`. */
export function tryListed(columns: usize, count: i32): void {
  const group = groupSize();
  for (let first = 0; first < count; first += group) {
    const size = min(group, count - first);
    for (let start = 0; start < length; start += BLOCK_ROWS) {
      const end = loadBlock(start);
      for (let member = 0; member < size; member++)
        occupied[member] |= countColumn(load<i32>(columns + 4 * (first + member)), histogramOf(member), end);
    }
    for (let member = 0; member < size; member++) {
      tryColumn(load<i32>(columns + 4 * (first + member)), histogramOf(member), occupied[member]);
      occupied[member] = 0;
    }
  }
}

function histogramOf(member: i32): usize {
  return at(histograms, member * BINS * lanes);
}

function loadBlock(start: i32): usize {
  const count = min(BLOCK_ROWS, length - start);
  for (let place = 0; place < count; place++) {
    const row = load<i32>(rows + 4 * (start + place));
    block[2 * place] = at(cells, row * width) as u32;
    block[2 * place + 1] = (slotOfClass[tags[row] >> 8] << 10) | (tags[row] & 255);
  }
  return at(block, 2 * count);
}

function countColumn(column: i32, histogram: usize, end: usize): u32 {
  const bytes = 4 * lanes;
  let bits: u32 = 0;
  for (let place = at(block); place < end; place += 8) {
    const bin = load<u8>(load<u32>(place) + column) as u32;
    const tag = load<u32>(place, 4);
    const count = histogram + bin * bytes + (tag >> 8);
    store<u32>(count, load<u32>(count) + (tag & 255));
    bits |= 1 << bin;
  }
  return bits;
}

/** Tries every column. Only the cells outside the bin of 0 are counted: that bin gets what is left. */
export function tryAll(): void {
  const group = groupSize();
  for (let first = 0; first < width; first += group) {
    const size = min(group, width - first);
    for (let start = 0; start < length; start += FETCHED_ROWS) {
      const end = min(length, start + FETCHED_ROWS);
      for (let position = start; position < end; position++)
        fetchRow(load<i32>(rows + 4 * position), first, size);
      for (let position = start; position < end; position++)
        countRow(load<i32>(rows + 4 * position), first, size);
    }
    for (let member = 0; member < size; member++) {
      if (occupied[member] === 0) continue;
      const histogram = histogramOf(member);
      tryColumn(
        first + member,
        histogram,
        fillZeroBin(histogram, occupied[member], zeroBins[first + member]),
      );
      occupied[member] = 0;
    }
  }
}

/** Counting is full of unpredictable branches, and would wait for one cache line at a time. A load is kept, as it may trap. */
function fetchRow(row: i32, first: i32, size: i32): void {
  for (let start = 0; start < size + BLOCK_CELLS; start += BLOCK_CELLS)
    load<u8>(at(cells, row * width + first + start));
}

function countRow(row: i32, first: i32, size: i32): void {
  const own = at(cells, row * width + first);
  const zeros = at(zeroBins, first);
  const bytes = 4 * lanes;
  const slot = at(histograms, slotOfClass[tags[row] >> 8]);
  const draws = tags[row] & 255;
  const marks = occupied;
  for (let start = 0; start < size; start += BLOCK_CELLS) {
    let others: u64 = 0;
    for (let part = 0; part < BLOCK_CELLS; part += VECTOR_CELLS) {
      const differs = i8x16.ne(v128.load(own + start + part), v128.load(zeros + start + part));
      others |= (i8x16.bitmask(differs) as u64) << part;
    }
    if (size - start < BLOCK_CELLS) others &= ((1 as u64) << (size - start)) - 1;
    for (; others !== 0; others &= others - 1) {
      const member = start + (ctz(others) as i32);
      const bin = load<u8>(own + member) as i32;
      const count = slot + (member * BINS + bin) * bytes;
      store<i32>(count, load<i32>(count) + draws);
      marks[member] |= 1 << bin;
    }
  }
}

/** Gives the occupied bins, with the bin of 0 if any row is left for it. */
function fillZeroBin(histogram: usize, others: u32, zeroBin: u32): u32 {
  const bytes = 4 * lanes;
  let any = i32x4.splat(0);
  for (let lane = 0; lane < bytes; lane += 16) {
    let rest = v128.load(at(counts) + lane);
    for (let bits = others; bits !== 0; bits &= bits - 1)
      rest = i32x4.sub(rest, v128.load(histogram + ctz(bits) * bytes + lane));
    v128.store(histogram + zeroBin * bytes + lane, rest);
    any = v128.or(any, rest);
  }
  return others | (u32(v128.any_true(any)) << zeroBin);
}
