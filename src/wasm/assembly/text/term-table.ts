// Numbers terms, which are stretches of code units: a hash table with open addressing, at most half full.
import { at, withRoom } from '../arrays';
import { randomBits } from './host';

const VECTOR_UNITS = 8;

/** The terms end to end, and where each starts. */
export let units = new StaticArray<u16>(VECTOR_UNITS);
export let offsets = new StaticArray<i32>(1);
export let size = 0;
/** A hash in the high half, and a term's number plus 1 in the low one. */
let slots = new StaticArray<u64>(16);

// Random, so that no text can be written to collide. Terms are numbered as they come, so no result depends on them.
const KEYS = i32x4(randomBits(), randomBits(), randomBits(), randomBits());
const MULTIPLIER = ((randomBits() as u64) << 32) | (randomBits() as u64) | 1;

/** Ones in the first `count` lanes. */
function firstLanes(count: i32): v128 {
  return i16x8.lt_s(i16x8(0, 1, 2, 3, 4, 5, 6, 7), i16x8.splat(min(count, VECTOR_UNITS) as i16));
}

export function hashOf(term: usize, length: i32): u32 {
  let hash = length as u64;
  do {
    const keyed = i32x4.add(v128.and(v128.load(term), inline.always(firstLanes(length))), KEYS);
    const low = i64x2.extract_lane(keyed, 0) as u64;
    const high = i64x2.extract_lane(keyed, 1) as u64;
    hash = (hash + (low & 0xffffffff) * (low >> 32) + (high & 0xffffffff) * (high >> 32)) * MULTIPLIER;
    term += 2 * VECTOR_UNITS;
    length -= VECTOR_UNITS;
  } while (length > 0);
  return (hash >> 32) as u32;
}

/** Where the search for a hash starts. */
export function firstSlot(hash: u32): u64 {
  return slots[hash & (slots.length - 1)];
}

/** The term's number, or -1. */
export function find(term: usize, length: i32, hash: u32): i32 {
  const table = slots;
  const mask = table.length - 1;
  for (let slot = hash & mask; table[slot] !== 0; slot = (slot + 1) & mask) {
    const known = (table[slot] as i32) - 1;
    if (((table[slot] >> 32) as u32) === hash && inline.always(isTerm(known, term, length))) return known;
  }
  return -1;
}

function isTerm(known: i32, term: usize, length: i32): bool {
  let own = at(units, offsets[known]);
  if (offsets[known + 1] - offsets[known] !== length) return false;
  do {
    const differences = v128.xor(v128.load(own), v128.load(term));
    if (v128.any_true(v128.and(differences, inline.always(firstLanes(length))))) return false;
    own += 2 * VECTOR_UNITS;
    term += 2 * VECTOR_UNITS;
    length -= VECTOR_UNITS;
  } while (length > 0);
  return true;
}

/** Numbers a term that `find` does not know. */
export function add(term: usize, length: i32, hash: u32): i32 {
  const start = offsets[size];
  if (start + length + VECTOR_UNITS > units.length || size + 2 > offsets.length || 2 * size >= slots.length)
    reserve(size + 1, start + length);
  for (let unit = 0; unit < length; unit += VECTOR_UNITS)
    v128.store(at(units, start + unit), v128.load(term + 2 * unit));
  offsets[++size] = start + length;
  place(((hash as u64) << 32) | (size as u64));
  return size - 1;
}

/** Makes room for this many terms and code units in all. */
export function reserve(terms: i32, length: i32): void {
  units = withRoom(units, length + VECTOR_UNITS);
  offsets = withRoom(offsets, terms + 1);
  if (2 * terms <= slots.length) return;
  const old = slots;
  slots = new StaticArray<u64>(1 << (32 - clz(2 * terms - 1)));
  for (let slot = 0; slot < old.length; slot++) if (old[slot] !== 0) place(old[slot]);
}

/** Takes up the terms that the host has written to an empty table. Of those that are given twice, the last counts. */
export function adopt(terms: i32): void {
  size = terms;
  for (let term = 0; term < terms; term++) {
    const start = at(units, offsets[term]);
    const length = offsets[term + 1] - offsets[term];
    const hash = hashOf(start, length);
    const twin = find(start, length, hash);
    const entry = ((hash as u64) << 32) | ((term + 1) as u64);
    // The commonest terms come first, and so get the slot that is tried first.
    place(entry, twin + 1);
  }
}

/** Puts `entry` in the first free slot, or in the one that holds `replaced`. */
function place(entry: u64, replaced: i32 = 0): void {
  const mask = slots.length - 1;
  let slot = ((entry >> 32) as i32) & mask;
  while ((slots[slot] as i32) !== replaced) slot = (slot + 1) & mask;
  slots[slot] = entry;
}
