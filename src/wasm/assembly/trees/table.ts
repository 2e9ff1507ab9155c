// The binned rows, which the host writes once for all trees.
import { at } from '../arrays';

/** A column's occupied bins are the bits of one integer. */
export const BINS = 32;
/** Whole vectors are read, also past the last row. */
const PADDING = 64;

export let rowCount = 0;
export let width = 0;
/** A byte for each cell, row by row. */
export let cells = new StaticArray<u8>(0);
export let zeroBins = new StaticArray<u8>(0);
export let labels = new StaticArray<i32>(0);

export function openTable(rows: i32, columns: i32): void {
  rowCount = rows;
  width = columns;
  cells = new StaticArray<u8>(rows * columns + PADDING);
  zeroBins = new StaticArray<u8>(columns + PADDING);
  labels = new StaticArray<i32>(rows);
}

export function cellsAt(): usize {
  return at(cells);
}

export function zeroBinsAt(): usize {
  return at(zeroBins);
}

export function labelsAt(): usize {
  return at(labels);
}
