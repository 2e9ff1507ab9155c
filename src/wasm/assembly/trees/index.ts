// The fast form of nodes/learn/trees/splitter.ts, for dense numeric columns of up to 32 bins and Gini impurity.
// It makes the same splits. nodes/learn/trees/kernel-splitter.ts is its host.
import { at } from '../arrays';
import { column, isSignificant, lastLeft, openCuts, reset } from './best-cut';
import { openHistograms, tryAll, tryListed } from './histograms';
import { randomBelow } from './host';
import { length, moveTo, openNode, rows, tagRows, thin } from './node-rows';
import { cells, openTable, width } from './table';

export { gain } from './best-cut';
export { classOfSlotAt, classWeightsAt, countsAt, drawnRows, moveTo, weightsAt } from './node-rows';
export { cellsAt, labelsAt, zeroBinsAt } from './table';

const SAMPLE_GROWTH: f64 = 8;

/** The tree's rows, of which each node has a stretch. */
let treeRows = new StaticArray<i32>(0);
let spare = new StaticArray<i32>(0);
/** At the start of a tree, how often its sample holds each row; later, the bins that a partition has read. */
let draws = new StaticArray<u8>(0);
/** All columns, in the order that the draws so far have left. */
let columns = new StaticArray<i32>(0);

export function open(count: i32, columnCount: i32, classes: i32): void {
  openTable(count, columnCount);
  openNode(classes);
  openCuts(classes);
  openHistograms(classes);
  treeRows = new StaticArray<i32>(count);
  spare = new StaticArray<i32>(count);
  draws = new StaticArray<u8>(count);
  columns = new StaticArray<i32>(columnCount);
}

/** Call it once the draws are written. */
export function startTree(): void {
  tagRows(at(draws));
  for (let index = 0; index < width; index++) columns[index] = index;
}

/** Finds the node's cut and reorders its rows. Gives the size of the left side, or 0 without a cut. */
export function split(columnsPerSplit: i32, rowsPerSplit: f64, minLeafRows: i32): i32 {
  const start = rows;
  const count = length;
  for (let wanted = rowsPerSplit; (count as f64) > wanted; wanted *= SAMPLE_GROWTH) {
    thin(wanted);
    if (search(columnsPerSplit, minLeafRows) && isSignificant()) return partition(start, count);
    moveTo(start, count);
  }
  return search(columnsPerSplit, minLeafRows) ? partition(start, count) : 0;
}

/** Draws more columns for as long as none can split the rows. */
function search(columnsPerSplit: i32, minLeafRows: i32): bool {
  reset(minLeafRows);
  if (columnsPerSplit >= width) {
    tryAll();
    return column >= 0;
  }
  for (let start = 0; column < 0 && start < width; start += columnsPerSplit) {
    const end = min(width, start + columnsPerSplit);
    for (let position = start; end < width && position < end; position++) {
      const other = position + randomBelow(width - position);
      const drawn = columns[other];
      columns[other] = columns[position];
      columns[position] = drawn;
    }
    tryListed(at(columns, start), end - start);
  }
  return column >= 0;
}

/** Both sides keep their order. */
function partition(start: usize, count: i32): i32 {
  const sides = draws;
  const own = at(cells, column);
  const stride = width;
  // A loop of its own, in which the processor can wait for many rows at once.
  for (let position = 0; position < count; position++)
    sides[position] = load<u8>(own + load<i32>(start + 4 * position) * stride);
  const last = lastLeft;
  const right = spare;
  let left = 0;
  for (let position = 0; position < count; position++) {
    const row = load<i32>(start + 4 * position);
    store<i32>(start + 4 * left, row);
    right[position - left] = row;
    left += i32((sides[position] as i32) <= last);
  }
  memory.copy(start + 4 * left, at(right), 4 * (count - left));
  return left;
}

export function cutColumn(): i32 {
  return column;
}

export function cutBin(): i32 {
  return lastLeft;
}

export function treeRowsAt(): usize {
  return at(treeRows);
}

export function drawsAt(): usize {
  return at(draws);
}
