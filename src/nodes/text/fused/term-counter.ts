import type { Reading } from './reading.js';
import { hashUnits, type TermTable, withRoom } from './term-table.js';
import { TokenScanner } from './token-scanner.js';

/** After a longer text the scanner's buffers are let go, so that a served model does not keep them. */
const LONGEST_USUAL_TEXT = 2 ** 18;

/** Counts the terms of one text at a time, by their numbers in a table. */
export class TermCounter {
  /** The last text's distinct terms, in the order in which they first came. */
  terms: Int32Array = new Int32Array(1024);
  /** How often the last text held each term of the table. */
  counts: Int32Array;
  private distinct = 0;
  private scanner: TokenScanner;

  constructor(
    private readonly table: TermTable,
    private readonly reading: Reading,
    private readonly unknownTerms: 'add' | 'drop',
  ) {
    this.counts = new Int32Array(table.size);
    this.scanner = new TokenScanner(reading.split);
  }

  /** Gives the number of distinct terms. */
  count(text: string): number {
    for (let turn = 0; turn < this.distinct; turn++) this.counts[this.terms[turn]] = 0;
    this.distinct = 0;
    const min = this.reading.nGrams?.min ?? 1;
    const max = this.reading.nGrams?.max ?? 1;
    const tokens = this.scanner.scan(text);
    const { units, starts, hashes } = this.scanner;
    for (let first = 0; first < tokens; first++) {
      let hash = hashes[first];
      for (let length = 1; length <= max && first + length <= tokens; length++) {
        const end = starts[first + length] - 1;
        if (length > 1) hash = hashUnits(units, starts[first + length - 1] - 1, end, hash);
        if (length >= min) this.meet(units, starts[first], end, hash);
      }
    }
    if (text.length > LONGEST_USUAL_TEXT) this.scanner = new TokenScanner(this.reading.split);
    return this.distinct;
  }

  private meet(units: Uint16Array, start: number, end: number, hash: number): void {
    let term = this.table.find(units, start, end, hash);
    if (term < 0) {
      if (this.unknownTerms === 'drop') return;
      term = this.table.add(units, start, end, hash);
      this.counts = withRoom(this.counts, term + 1);
    }
    if (this.counts[term]++ > 0) return;
    if (this.distinct === this.terms.length) this.terms = withRoom(this.terms, this.distinct + 1);
    this.terms[this.distinct++] = term;
  }
}
