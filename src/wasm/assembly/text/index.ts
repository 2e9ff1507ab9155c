// Counts the terms of texts without making strings. nodes/text/fused/term-counter.ts is its host.
import { at, withRoom } from '../arrays';
import { rank } from './ranking';
import { ends, PADDING, scan, spaceOut, starts } from './scanner';
import { add, adopt, find, firstSlot, hashOf, offsets, reserve, size, units } from './term-table';

/** Terms that are hashed before any is looked up, so that the processor fetches their slots together. */
const GROUP = 64;

let text = new StaticArray<u16>(0);
let spaced = new StaticArray<u16>(0);
/** By term: how often the current text holds it, and how many texts have. */
let counts = new StaticArray<i32>(0);
let documents = new StaticArray<i32>(0);
/** The last text's distinct terms in the order in which they first came, each followed by its count. */
let found = new StaticArray<i32>(0);
let distinct = 0;
/** For each term of a group: its address, length and hash, and a place for its first slot. */
const waiting = new StaticArray<u32>(4 * (GROUP + 16));

/** Where the host writes a text, or terms end to end. */
export function textAt(length: i32): usize {
  text = withRoom(text, length + PADDING);
  return at(text);
}

/** Counts the runs of `shortest` to `longest` tokens in the text. Gives the number of distinct ones. */
export function count(length: i32, shortest: i32, longest: i32, addsTerms: bool): i32 {
  const tokens = scan(text, length);
  if (longest > 1) {
    spaced = withRoom(spaced, length + tokens + PADDING);
    spaceOut(text, tokens, spaced);
  }
  const source = longest > 1 ? spaced : text;
  distinct = 0;
  let next = 0;
  for (let first = 0; first < tokens; first++) {
    for (let last = first + shortest - 1; last < min(tokens, first + longest); last++, next += 4) {
      const term = at(source, starts[first]);
      const termLength = ends[last] - starts[first];
      const hash = inline.always(hashOf(term, termLength));
      waiting[next] = term as u32;
      waiting[next + 1] = termLength;
      waiting[next + 2] = hash;
    }
    if (next < 4 * GROUP && first + 1 < tokens) continue;
    countWaiting(next, addsTerms);
    next = 0;
  }
  for (let place = 0; place < 2 * distinct; place += 2) {
    const term = found[place];
    found[place + 1] = counts[term];
    counts[term] = 0;
    if (addsTerms) documents[term]++;
  }
  return distinct;
}

function countWaiting(end: i32, addsTerms: bool): void {
  found = withRoom(found, 2 * distinct + end);
  if (addsTerms) reserveCounts(size + end / 4);
  for (let next = 0; next < end; next += 4)
    waiting[next + 3] = inline.always(firstSlot(waiting[next + 2])) as u32;
  let listed = distinct;
  for (let next = 0; next < end; next += 4) {
    let term = inline.always(find(waiting[next], waiting[next + 1], waiting[next + 2]));
    if (term < 0 && !addsTerms) continue;
    if (term < 0) term = add(waiting[next], waiting[next + 1], waiting[next + 2]);
    found[2 * listed] = term;
    listed += i32(counts[term] === 0);
    counts[term] += 1;
  }
  distinct = listed;
}

function reserveCounts(terms: i32): void {
  counts = withRoom(counts, terms);
  documents = withRoom(documents, terms);
}

/** Makes room for the host to write a table's `units` and `offsets`. */
export function reserveTerms(terms: i32, length: i32): void {
  reserve(terms, length);
  counts = withRoom(counts, terms);
}

/** Where the host writes the offsets of terms in the text, and after them their documents. */
export function listAt(terms: i32): usize {
  found = withRoom(found, 2 * terms + 1);
  return at(found);
}

/** Adds the listed terms' documents to those of the table. */
export function addListed(terms: i32): void {
  reserveCounts(size + terms);
  for (let index = 0; index < terms; index++) {
    const start = at(text, found[index]);
    const length = found[index + 1] - found[index];
    const hash = hashOf(start, length);
    const known = find(start, length, hash);
    const term = known < 0 ? add(start, length, hash) : known;
    documents[term] += found[terms + 1 + index];
  }
}

/** Lists the terms that `rank` keeps, and gives their number. */
export function listRanked(fewest: i32): i32 {
  found = rank(documents, fewest);
  return found.length;
}

export function termCount(): i32 {
  return size;
}

export function unitsAt(): usize {
  return at(units);
}

export function offsetsAt(): usize {
  return at(offsets);
}

export function documentsAt(): usize {
  return at(documents);
}

export function foundAt(): usize {
  return at(found);
}

export { adopt };
