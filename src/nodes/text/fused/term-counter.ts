import type { PackedTerms } from './packed-terms.js';
import type { Reading } from './reading.js';
import { explainFull, openTextKernel, type TextKernel } from './text-kernel.js';

/** Ample for a table of these terms, and for the buffers of usual texts. */
function roomFor({ bytes, offsets }: PackedTerms): number {
  return 2 ** 22 + 16 * (bytes.length + offsets.byteLength);
}

/** Counts the terms of one text at a time, by their numbers in a table. */
export class TermCounter {
  readonly kernel: TextKernel;
  /** From `foundStart`: the last text's distinct terms in the order in which they first came, each followed by its count. */
  found: Int32Array = new Int32Array(0);
  foundStart = 0;
  private bytes: Buffer = Buffer.alloc(0);
  private readonly shortest: number;
  private readonly longest: number;
  private readonly addsTerms: boolean;

  /** With a `vocabulary` it drops other terms. Without one it adds them to its table, and counts their documents. */
  constructor({ split, nGrams }: Reading, vocabulary?: PackedTerms) {
    this.kernel = openTextKernel(split, vocabulary && roomFor(vocabulary));
    this.shortest = nGrams?.min ?? 1;
    this.longest = nGrams?.max ?? 1;
    this.addsTerms = !vocabulary;
    if (vocabulary) this.load(vocabulary);
  }

  /** Gives the number of distinct terms. After an error the counter cannot be used again. */
  count(text: string): number {
    const { kernel } = this;
    try {
      const address = kernel.textAt(text.length) >>> 0;
      this.followMemory();
      this.bytes.write(text, address, 2 * text.length, 'utf16le');
      const distinct = kernel.count(text.length, this.shortest, this.longest, this.addsTerms);
      this.followMemory();
      this.foundStart = kernel.foundAt() >>> 2;
      return distinct;
    } catch (error) {
      throw explainFull(error);
    }
  }

  private load({ bytes, offsets }: PackedTerms): void {
    const { kernel } = this;
    kernel.reserveTerms(offsets.length - 1, bytes.length / 2);
    this.followMemory();
    this.bytes.set(bytes, kernel.unitsAt() >>> 0);
    this.found.set(offsets, kernel.offsetsAt() >>> 2);
    kernel.adopt(offsets.length - 1);
  }

  /** Growth empties the old views. */
  private followMemory(): void {
    if (this.found.length > 0) return;
    this.bytes = Buffer.from(this.kernel.memory.buffer);
    this.found = new Int32Array(this.kernel.memory.buffer);
  }
}
