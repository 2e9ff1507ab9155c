import type { NodeRows } from './node-rows.js';

/** Counts that stay in a core's own cache. */
const CACHED_COUNTS = 2 ** 16;

/** For a group of columns: how many of a node's rows have each bin and class. All zeros between uses. */
export class Histograms {
  /** By column of the group, then bin, then class slot. */
  readonly counts: Int32Array;
  /** For each column of the group, bit `bin >> shift` is set where there are counts, so small nodes skip most bins. */
  readonly touched: Int32Array;
  readonly shift: number;

  constructor(
    readonly bins: number,
    classes: number,
  ) {
    this.counts = new Int32Array(Math.max(CACHED_COUNTS, bins * classes));
    this.touched = new Int32Array(Math.floor(this.counts.length / bins));
    this.shift = Math.max(0, Math.ceil(Math.log2(bins / 32)));
  }

  groupSize(slots: number): number {
    return Math.floor(this.touched.length / slots);
  }

  /** Lists the bins of a column that hold rows, ascending, and returns their number. */
  occupiedBins(column: number, slots: number, list: Uint8Array): number {
    const { counts, bins, shift } = this;
    let found = 0;
    for (let bits = this.touched[column]; bits !== 0; bits &= bits - 1) {
      const first = (31 - Math.clz32(bits & -bits)) << shift;
      if (shift === 0) {
        list[found++] = first;
        continue;
      }
      const end = Math.min(bins, first + (1 << shift));
      for (let bin = first; bin < end; bin++) {
        const start = (column * bins + bin) * slots;
        let any = 0;
        for (let slot = 0; slot < slots; slot++) any |= counts[start + slot];
        list[found] = bin;
        found += +(any !== 0);
      }
    }
    return found;
  }

  clear(column: number, slots: number, occupied: Uint8Array, found: number): void {
    const { counts, bins } = this;
    for (let position = 0; position < found; position++) {
      const start = (column * bins + occupied[position]) * slots;
      for (let slot = 0; slot < slots; slot++) counts[start + slot] = 0;
    }
    this.touched[column] = 0;
  }
}

/** Reads binned rows of one layout. */
export interface BinReader {
  /** The columns that may vary in the node, given those that may in its parent. The caller may reorder them. */
  candidates(node: NodeRows, inherited: Int32Array): Int32Array;
  /** Announces the columns that `count` will be asked for. */
  prepare(node: NodeRows, columns: Int32Array): void;
  /** Fills the histograms with `size` of the prepared columns, from position `first` on. */
  count(node: NodeRows, first: number, size: number, histograms: Histograms): void;
  binAt(row: number, column: number): number;
}
