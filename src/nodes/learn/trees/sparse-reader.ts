import type { BinnedRows } from './binned-rows.js';
import type { BinReader, Histograms } from './histograms.js';
import type { NodeRows } from './node-rows.js';

/** Visits only a node's stored entries, so that the work does not grow with the width. */
export class SparseReader implements BinReader {
  private readonly offsets: Int32Array;
  private readonly indices: Int32Array;
  /** By column: its entries in the node, and for a prepared one where its next entry goes (else -1). */
  private readonly sizes: Int32Array;
  private readonly cursors: Int32Array;
  private present: Int32Array = new Int32Array(0);
  private columns: Int32Array = new Int32Array(0);
  /** The entries of the prepared columns, column by column. */
  private starts = new Int32Array(0);
  private entryRows = new Int32Array(0);
  private entryBins = new Uint8Array(0);

  constructor(
    private readonly binned: BinnedRows,
    { offsets, indices }: NonNullable<BinnedRows['sparse']>,
  ) {
    this.offsets = offsets;
    this.indices = indices;
    this.sizes = new Int32Array(binned.zeroBins.length);
    this.cursors = new Int32Array(binned.zeroBins.length).fill(-1);
  }

  candidates({ rows }: NodeRows): Int32Array {
    const { offsets, indices, sizes } = this;
    for (const column of this.present) sizes[column] = 0;
    const present: number[] = [];
    for (const row of rows) {
      for (let entry = offsets[row]; entry < offsets[row + 1]; entry++)
        if (sizes[indices[entry]]++ === 0) present.push(indices[entry]);
    }
    this.present = new Int32Array(present);
    return this.present;
  }

  prepare({ rows }: NodeRows, columns: Int32Array): void {
    const { offsets, indices, cursors } = this;
    const starts = new Int32Array(columns.length + 1);
    for (let position = 0; position < columns.length; position++) {
      cursors[columns[position]] = starts[position];
      starts[position + 1] = starts[position] + this.sizes[columns[position]];
    }
    if (this.entryRows.length < starts[columns.length]) {
      this.entryRows = new Int32Array(starts[columns.length]);
      this.entryBins = new Uint8Array(starts[columns.length]);
    }
    for (const row of rows) {
      for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
        if (cursors[indices[entry]] < 0) continue;
        const place = cursors[indices[entry]]++;
        this.entryRows[place] = row;
        this.entryBins[place] = this.binned.bins[entry];
      }
    }
    for (const column of columns) cursors[column] = -1;
    this.columns = columns;
    this.starts = starts;
  }

  /** Every row starts in the bin of 0, and each entry moves its row out. */
  count(node: NodeRows, first: number, size: number, { counts, touched, bins, shift }: Histograms): void {
    const { starts, entryRows, entryBins } = this;
    const { labels, draws, slots, slotOfClass } = node;
    for (let column = 0; column < size; column++) {
      const zeroBin = this.binned.zeroBins[this.columns[first + column]];
      const zeros = (column * bins + zeroBin) * slots;
      for (let slot = 0; slot < slots; slot++) counts[zeros + slot] = node.counts[slot];
      const hasZeros = starts[first + column + 1] - starts[first + column] < node.rows.length;
      touched[column] = hasZeros ? 1 << (zeroBin >> shift) : 0;
      for (let entry = starts[first + column]; entry < starts[first + column + 1]; entry++) {
        const row = entryRows[entry];
        const slot = slotOfClass[labels[row]];
        counts[zeros + slot] -= draws[row];
        counts[(column * bins + entryBins[entry]) * slots + slot] += draws[row];
        touched[column] |= 1 << (entryBins[entry] >> shift);
      }
    }
  }

  binAt(row: number, column: number): number {
    const { offsets, indices, binned } = this;
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++)
      if (indices[entry] === column) return binned.bins[entry];
    return binned.zeroBins[column];
  }
}
