import type { BinnedRows } from './binned-rows.js';
import type { BinReader, Histograms } from './histograms.js';
import type { NodeRows } from './node-rows.js';

/** So few rows stay in the cache while their columns are counted, four at a time. */
const BLOCK_ROWS = 128;

/** Reads a byte for each cell, stored row by row: the rows of a small node stay in the cache for its whole subtree. */
export class DenseReader implements BinReader {
  private readonly cells: Uint8Array;
  private readonly width: number;
  private columns: Int32Array = new Int32Array(0);
  /** For each row of the block: its number, and its draws in the low byte below its class slot. */
  private readonly block = new Int32Array(2 * BLOCK_ROWS);
  private blockEnd = 0;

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
    for (let start = 0; start < node.rows.length; start += BLOCK_ROWS) {
      this.loadBlock(node, start);
      let member = 0;
      for (; member + 4 <= size; member += 4) this.countFour(first + member, member, node.slots, histograms);
      for (; member < size; member++) this.countOne(first + member, member, node.slots, histograms);
    }
  }

  binAt(row: number, column: number): number {
    return this.cells[row * this.width + column];
  }

  private loadBlock({ rows, labels, draws, slotOfClass }: NodeRows, start: number): void {
    this.blockEnd = 2 * Math.min(BLOCK_ROWS, rows.length - start);
    for (let place = 0; place < this.blockEnd; place += 2) {
      const row = rows[start + (place >> 1)];
      this.block[place] = row;
      this.block[place + 1] = (slotOfClass[labels[row]] << 8) | draws[row];
    }
  }

  private countOne(position: number, member: number, slots: number, histograms: Histograms): void {
    const { cells, width, block, blockEnd } = this;
    const { counts, touched, bins, shift } = histograms;
    const column = this.columns[position];
    for (let place = 0; place < blockEnd; place += 2) {
      const bin = cells[block[place] * width + column];
      counts[(member * bins + bin) * slots + (block[place + 1] >> 8)] += block[place + 1] & 255;
      touched[member] |= 1 << (bin >> shift);
    }
  }

  /** The hot loop: `countOne` for four columns, with `| 0` in place of overflow checks. */
  private countFour(position: number, member: number, slots: number, histograms: Histograms): void {
    const { cells, width, block, blockEnd, columns } = this;
    const { counts, touched, bins, shift } = histograms;
    const a = columns[position];
    const b = columns[position + 1];
    const c = columns[position + 2];
    const d = columns[position + 3];
    const stride = bins * slots;
    const base = member * stride;
    let bitsA = 0;
    let bitsB = 0;
    let bitsC = 0;
    let bitsD = 0;
    for (let place = 0; place < blockEnd; place += 2) {
      const start = block[place] * width;
      const packed = block[place + 1];
      const binA = cells[start + a];
      const binB = cells[start + b];
      const binC = cells[start + c];
      const binD = cells[start + d];
      const draws = packed & 255;
      const own = (base + (packed >> 8)) | 0;
      const cellA = (own + Math.imul(binA, slots)) | 0;
      const cellB = (own + stride + Math.imul(binB, slots)) | 0;
      const cellC = (own + stride + stride + Math.imul(binC, slots)) | 0;
      const cellD = (own + stride + stride + stride + Math.imul(binD, slots)) | 0;
      counts[cellA] = (counts[cellA] + draws) | 0;
      counts[cellB] = (counts[cellB] + draws) | 0;
      counts[cellC] = (counts[cellC] + draws) | 0;
      counts[cellD] = (counts[cellD] + draws) | 0;
      bitsA |= 1 << (binA >> shift);
      bitsB |= 1 << (binB >> shift);
      bitsC |= 1 << (binC >> shift);
      bitsD |= 1 << (binD >> shift);
    }
    touched[member] |= bitsA;
    touched[member + 1] |= bitsB;
    touched[member + 2] |= bitsC;
    touched[member + 3] |= bitsD;
  }
}
