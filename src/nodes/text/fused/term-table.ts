import { randomInt } from 'node:crypto';
import { emptyLike } from '../../../core/data/arrays.js';
import { type PackedTerms, unitsOf } from './packed-terms.js';

/** Random, so that no text can be written to collide. Terms are numbered as they come, so no result depends on it. */
export const EMPTY_HASH: number = randomInt(2 ** 30);

export function extendHash(hash: number, unit: number): number {
  return Math.imul(hash ^ unit, 0x01000193);
}

export function hashUnits(units: Uint16Array, start: number, end: number, from: number = EMPTY_HASH): number {
  let hash = from;
  for (let at = start; at < end; at++) hash = extendHash(hash, units[at]);
  return hash;
}

/** The same numbers in an array of at least `length`. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const larger = emptyLike(array, 2 * length);
  larger.set(array);
  return larger;
}

/** Numbers terms, which are stretches of code units. A hash table with open addressing, at most half full. */
export class TermTable {
  size = 0;
  private units: Uint16Array = new Uint16Array(0);
  private offsets: Int32Array = new Int32Array(1);
  /** Pairs of a hash and a term's number plus 1. */
  private slots: Int32Array = new Int32Array(2 * 16);

  /** Of terms that are given twice, the last counts. */
  static of(terms: PackedTerms): TermTable {
    const table = new TermTable();
    const { offsets } = terms;
    table.size = offsets.length - 1;
    table.units = unitsOf(terms);
    table.offsets = offsets;
    table.slots = new Int32Array(2 ** Math.ceil(Math.log2(4 * (table.size + 8))));
    for (let term = table.size - 1; term >= 0; term--)
      table.place(hashUnits(table.units, offsets[term], offsets[term + 1]), term);
    return table;
  }

  /** The term's number, or -1. */
  find(text: Uint16Array, start: number, end: number, hash: number): number {
    const { slots, offsets, units } = this;
    const mask = slots.length - 2;
    for (let slot = firstSlot(hash, mask); ; slot = (slot + 2) & mask) {
      const term = slots[slot + 1] - 1;
      if (term < 0) return -1;
      if (slots[slot] !== hash) continue;
      let own = offsets[term];
      if (offsets[term + 1] - own !== end - start) continue;
      let at = start;
      while (at < end && text[at] === units[own++]) at++;
      if (at === end) return term;
    }
  }

  /** Numbers a term that `find` does not know. */
  add(text: Uint16Array, start: number, end: number, hash: number): number {
    let next = this.offsets[this.size];
    if (next + end - start > this.units.length) {
      const larger = new Uint16Array(2 * (next + end - start));
      larger.set(this.units);
      this.units = larger;
    }
    for (let at = start; at < end; at++) this.units[next++] = text[at];
    this.offsets = withRoom(this.offsets, this.size + 2);
    this.offsets[this.size + 1] = next;
    if (4 * (this.size + 1) > this.slots.length) this.spread();
    this.place(hash, this.size);
    return this.size++;
  }

  pack(): PackedTerms {
    return {
      bytes: new Uint8Array(this.units.slice(0, this.offsets[this.size]).buffer),
      offsets: this.offsets.slice(0, this.size + 1),
    };
  }

  private place(hash: number, term: number): void {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = firstSlot(hash, mask);
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = hash;
    slots[slot + 1] = term + 1;
  }

  private spread(): void {
    const { slots } = this;
    this.slots = new Int32Array(2 * slots.length);
    for (let slot = 0; slot < slots.length; slot += 2)
      if (slots[slot + 1] !== 0) this.place(slots[slot], slots[slot + 1] - 1);
  }
}

function firstSlot(hash: number, mask: number): number {
  return (hash ^ (hash >>> 15)) & mask;
}
