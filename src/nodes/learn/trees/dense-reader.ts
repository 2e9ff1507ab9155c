import type { BinnedRows } from './binned-rows.js';
import type { BinReader, Histograms } from './histograms.js';
import type { NodeRows } from './node-rows.js';

/** Reads row by row: the rows of a small node then stay in the cache for its whole subtree. */
export class DenseReader implements BinReader {
  private readonly cells: Uint8Array;
  private readonly width: number;
  private columns: Int32Array = new Int32Array(0);

  constructor({ bins, zeroBins }: BinnedRows) {
    this.cells = bins;
    this.width = zeroBins.length;
  }

  candidates(_node: NodeRows, inherited: Int32Array): Int32Array {
    return inherited;
  }

  prepare(_node: NodeRows, columns: Int32Array): void {
    this.columns = columns;
  }

  count(node: NodeRows, first: number, size: number, histograms: Histograms): void {
    const { cells, width, columns } = this;
    const { rows, labels, draws, slots, slotOfClass } = node;
    const { counts, touched, bins, shift } = histograms;
    const stride = bins * slots;
    for (let position = 0; position < rows.length; position++) {
      const row = rows[position];
      const start = row * width;
      const times = draws[row];
      let base = slotOfClass[labels[row]];
      for (let column = 0; column < size; column++) {
        const bin = cells[start + columns[first + column]];
        const cell = (base + Math.imul(bin, slots)) | 0;
        counts[cell] = (counts[cell] + times) | 0;
        touched[column] |= 1 << (bin >> shift);
        base = (base + stride) | 0;
      }
    }
  }

  binAt(row: number, column: number): number {
    return this.cells[row * this.width + column];
  }
}
