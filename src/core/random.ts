/** A seeded generator (mulberry32). Saved models derive weights from it, so its sequences must never change. */
export class Random {
  private state: number;

  /** Different `streams` of one seed are independent, such as one for each tree or partition. */
  constructor(seed: number, ...streams: number[]) {
    this.state = deriveSeed(seed, ...streams);
  }

  /** Uniform in [0, 1). */
  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  /** A whole number in [0, bound). */
  below(bound: number): number {
    return Math.floor(this.next() * bound);
  }

  gaussian(): number {
    return Math.sqrt(-2 * Math.log(1 - this.next())) * Math.cos(2 * Math.PI * this.next());
  }

  /** Shuffles in place. */
  shuffle<List extends { length: number; [index: number]: unknown }>(list: List): List {
    for (let last = list.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const held = list[last];
      list[last] = list[other];
      list[other] = held;
    }
    return list;
  }

  /** `count` distinct numbers below `bound`, ascending. */
  choose(count: number, bound: number): Int32Array {
    const chosen = new Set<number>();
    for (let limit = bound - Math.min(count, bound); limit < bound; limit++) {
      const candidate = this.below(limit + 1);
      chosen.add(chosen.has(candidate) ? limit : candidate);
    }
    return Int32Array.from(chosen).sort();
  }
}

export function deriveSeed(seed: number, ...streams: number[]): number {
  let state = scramble(seed ^ Math.floor(seed / 2 ** 32));
  for (const stream of streams) state = scramble(state + Math.imul(stream + 1, 0x9e3779b9));
  return state >>> 1;
}

function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
