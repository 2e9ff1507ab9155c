// The rows that have reached one node, as in nodes/learn/trees/node-rows.ts.
import { at } from '../arrays';
import { nextRandom } from './host';
import { labels, rowCount } from './table';

const FEWEST_OF_CLASS: f64 = 16;

/** The address of the node's row numbers, or of a sample of them. */
export let rows: usize = 0;
export let length = 0;
export let drawn = 0;
export let slots = 0;
/** The slots, rounded up to whole vectors. The spare ones have no count and no weight. */
export let lanes = 0;
export let slotOfClass = new StaticArray<i32>(0);
export let counts = new StaticArray<i32>(0);
export let weights = new StaticArray<f64>(0);
/** By row: its label, above a byte for how often the tree's sample holds it. */
export let tags = new StaticArray<i32>(0);
let classOfSlot = new StaticArray<i32>(0);
let classWeights = new StaticArray<f64>(0);
let rates = new StaticArray<f64>(0);
let owed = new StaticArray<f64>(0);
let sample = new StaticArray<i32>(0);

export function openNode(classes: i32): void {
  slotOfClass = new StaticArray<i32>(classes).fill(-1);
  classOfSlot = new StaticArray<i32>(classes);
  counts = new StaticArray<i32>(classes + 4);
  weights = new StaticArray<f64>(classes);
  classWeights = new StaticArray<f64>(classes);
  rates = new StaticArray<f64>(classes);
  owed = new StaticArray<f64>(classes);
  tags = new StaticArray<i32>(rowCount);
  sample = new StaticArray<i32>(rowCount + 1);
}

/** `draws` is the address of a byte for each row. */
export function tagRows(draws: usize): void {
  for (let row = 0; row < rowCount; row++) tags[row] = (labels[row] << 8) | load<u8>(draws + row);
}

/** Gives the number of classes that are present. */
export function moveTo(start: usize, count: i32): i32 {
  const rowTags = tags;
  const slotOf = slotOfClass;
  const totals = counts;
  for (let slot = 0; slot < slots; slot++) slotOf[classOfSlot[slot]] = -1;
  let found = 0;
  let sum = 0;
  for (let position = 0; position < count; position++) {
    const tag = rowTags[load<i32>(start + 4 * position)];
    const label = tag >> 8;
    if (slotOf[label] < 0) {
      slotOf[label] = found;
      classOfSlot[found] = label;
      weights[found] = classWeights[label];
      totals[found++] = 0;
    }
    totals[slotOf[label]] += tag & 255;
    sum += tag & 255;
  }
  v128.store(at(totals, found), i32x4.splat(0));
  rows = start;
  length = count;
  drawn = sum;
  slots = found;
  lanes = (found + 3) & ~3;
  return found;
}

/** Keeps about `wanted` of the rows, evenly spaced within each class. Every class keeps its total weight. */
export function thin(wanted: f64): void {
  for (let slot = 0; slot < slots; slot++) {
    rates[slot] = max(wanted / (length as f64), FEWEST_OF_CLASS / (counts[slot] as f64));
    owed[slot] = nextRandom();
    weights[slot] *= counts[slot] as f64;
    counts[slot] = 0;
  }
  length = keep();
  rows = at(sample);
  drawn = 0;
  for (let slot = 0; slot < slots; slot++) {
    weights[slot] /= max(1, counts[slot]) as f64;
    drawn += counts[slot];
  }
}

function keep(): i32 {
  const rowTags = tags;
  const slotOf = slotOfClass;
  const debts = owed;
  let kept = 0;
  for (let next = rows, end = rows + 4 * length; next < end; next += 4) {
    const row = load<i32>(next);
    const slot = slotOf[rowTags[row] >> 8];
    const debt = debts[slot] + rates[slot];
    const keeps = i32(debt >= 1);
    debts[slot] = debt - (keeps as f64);
    sample[kept] = row;
    kept += keeps;
    counts[slot] += rowTags[row] & 255 & -keeps;
  }
  return kept;
}

export function drawnRows(): i32 {
  return drawn;
}

export function classWeightsAt(): usize {
  return at(classWeights);
}

export function classOfSlotAt(): usize {
  return at(classOfSlot);
}

export function countsAt(): usize {
  return at(counts);
}

export function weightsAt(): usize {
  return at(weights);
}
