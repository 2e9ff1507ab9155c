// The best cut so far by Gini impurity, as in nodes/learn/trees/best-cut.ts. Each cut is first tried in float32
// vectors. Only one that may be the best is tried again in float64, so the result is that of the plain form.
import { at } from '../arrays';
import { counts, drawn, lanes, length, slots, weights } from './node-rows';

const SIGNIFICANT: f64 = 30;

/** -1 until a cut is found. */
export let column = -1;
/** The last bin that goes left. */
export let lastLeft = 0;
let purity: f64 = 0;
let weight: f64 = 0;
let minLeafRows = 1;
/** In float32, with weights that add up to 1: what a row of each slot weighs, and the purity that is worth a look. */
let shares = new StaticArray<f32>(0);
let promising: f32 = 0;
let left = new StaticArray<i32>(0);

export function openCuts(classes: i32): void {
  shares = new StaticArray<f32>(classes + 4);
  left = new StaticArray<i32>(classes + 4);
}

export function reset(fewestRows: i32): void {
  column = -1;
  purity = -Infinity;
  promising = -1;
  minLeafRows = fewestRows;
  weight = 0;
  for (let slot = 0; slot < slots; slot++) weight += totalOf(slot);
  for (let slot = 0; slot < slots; slot++) shares[slot] = (weights[slot] / weight) as f32;
  v128.store(at(shares, slots), f32x4.splat(0));
}

/** The fall in impurity, times the node's weight. */
export function gain(): f64 {
  return max(0, purity - uncutPurity());
}

export function isSignificant(): bool {
  const statistic = (gain() / (weight - uncutPurity())) * (length as f64) * ((slots - 1) as f64);
  return statistic > SIGNIFICANT + 2 * (slots as f64);
}

/** Tries each cut between the `occupied` bins of a histogram, which has `lanes` counts a bin, and clears it. */
export function tryColumn(candidate: i32, histogram: usize, occupied: u32): void {
  const bytes = 4 * lanes;
  const leftAt = at(left);
  const totalsAt = at(counts);
  const sharesAt = at(shares);
  for (let lane = 0; lane < bytes; lane += 16) v128.store(leftAt + lane, i32x4.splat(0));
  let bin = ctz(occupied) as i32;
  for (occupied &= occupied - 1; occupied !== 0; occupied &= occupied - 1) {
    const own = histogram + bin * bytes;
    let leftTerms = f32x4.splat(0);
    let rightTerms = leftTerms;
    let leftWeight = leftTerms;
    let rightWeight = leftTerms;
    let lane = 0;
    do {
      const sum = i32x4.add(v128.load(leftAt + lane), v128.load(own + lane));
      v128.store(leftAt + lane, sum);
      v128.store(own + lane, i32x4.splat(0));
      const share = v128.load(sharesAt + lane);
      const onLeft = f32x4.mul(f32x4.convert_i32x4_s(sum), share);
      const onRight = f32x4.mul(f32x4.convert_i32x4_s(i32x4.sub(v128.load(totalsAt + lane), sum)), share);
      leftTerms = f32x4.add(leftTerms, f32x4.mul(onLeft, onLeft));
      rightTerms = f32x4.add(rightTerms, f32x4.mul(onRight, onRight));
      leftWeight = f32x4.add(leftWeight, onLeft);
      rightWeight = f32x4.add(rightWeight, onRight);
      lane += 16;
    } while (lane < bytes);
    const sums = inline.always(sumEach(leftTerms, rightTerms, leftWeight, rightWeight));
    const sides = f32x4.div(sums, f32x4.shuffle(sums, sums, 2, 3, 2, 3));
    const next = ctz(occupied) as i32;
    // Written so that 0 / 0, from a side of tiny weights, is tried again.
    if (!(f32x4.extract_lane(sides, 0) + f32x4.extract_lane(sides, 1) < promising))
      tryExactly(candidate, (bin + next - 1) >> 1);
    bin = next;
  }
  for (let lane = 0; lane < bytes; lane += 16) v128.store(histogram + bin * bytes + lane, i32x4.splat(0));
}

/** The sums of four vectors, as one. */
function sumEach(a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = f32x4.add(f32x4.shuffle(a, b, 0, 4, 1, 5), f32x4.shuffle(a, b, 2, 6, 3, 7));
  const cd = f32x4.add(f32x4.shuffle(c, d, 0, 4, 1, 5), f32x4.shuffle(c, d, 2, 6, 3, 7));
  return f32x4.add(f32x4.shuffle(ab, cd, 0, 1, 4, 5), f32x4.shuffle(ab, cd, 2, 3, 6, 7));
}

function tryExactly(candidate: i32, last: i32): void {
  let leftRows = 0;
  let leftWeight: f64 = 0;
  let leftTerms: f64 = 0;
  let rightTerms: f64 = 0;
  for (let slot = 0; slot < slots; slot++) {
    const share = (left[slot] as f64) * weights[slot];
    const rest = totalOf(slot) - share;
    leftRows += left[slot];
    leftWeight += share;
    leftTerms += share * share;
    rightTerms += rest * rest;
  }
  const found = purityOf(leftTerms, leftWeight) + purityOf(rightTerms, weight - leftWeight);
  if (!(found > purity) || leftRows < minLeafRows || drawn - leftRows < minLeafRows) return;
  purity = found;
  column = candidate;
  lastLeft = last;
  // Several times the rounding of the float32 sums.
  promising = ((found / weight) * (1 - ((slots + 16) as f64) * 2.4e-7)) as f32;
}

function totalOf(slot: i32): f64 {
  return (counts[slot] as f64) * weights[slot];
}

function uncutPurity(): f64 {
  let terms: f64 = 0;
  for (let slot = 0; slot < slots; slot++) terms += totalOf(slot) * totalOf(slot);
  return purityOf(terms, weight);
}

function purityOf(terms: f64, total: f64): f64 {
  return total > 0 ? terms / total : -Infinity;
}
