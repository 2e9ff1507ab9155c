import { offsets, size, units } from './term-table';

/** For each term, a number that orders most pairs: fewer documents and later first units make it larger. */
let keys = new StaticArray<u64>(0);

/** The terms in at least `fewest` documents: those in most first, and equal ones in the order of their code units. */
export function rank(documents: StaticArray<i32>, fewest: i32): StaticArray<i32> {
  let count = 0;
  for (let term = 0; term < size; term++) count += i32(documents[term] >= fewest);
  const ranked = new StaticArray<i32>(count);
  keys = new StaticArray<u64>(size);
  for (let term = 0, next = 0; term < size; term++) {
    if (documents[term] < fewest) continue;
    ranked[next++] = term;
    keys[term] = ((~documents[term] as u64) << 32) | (unitOf(term, 0) << 16) | unitOf(term, 1);
  }
  return ranked.sort(compare);
}

function unitOf(term: i32, index: i32): u64 {
  return offsets[term] + index < offsets[term + 1] ? units[offsets[term] + index] : 0;
}

function compare(a: i32, b: i32): i32 {
  if (keys[a] !== keys[b]) return keys[a] < keys[b] ? -1 : 1;
  const lengthA = offsets[a + 1] - offsets[a];
  const lengthB = offsets[b + 1] - offsets[b];
  for (let index = 0; index < min(lengthA, lengthB); index++) {
    const gap = (units[offsets[a] + index] as i32) - (units[offsets[b] + index] as i32);
    if (gap !== 0) return gap;
  }
  return lengthA - lengthB;
}
