import { range } from '../../../core/data/arrays.js';
import type { SparseBatch } from '../../../core/data/batch.js';
import { defineScatter, type ScatterTask, type TaskContext } from '../../../core/engine/task.js';
import { Random } from '../../../core/random.js';
import type { SharedRows } from './shared-rows.js';

export interface DualProblem extends SharedRows {
  /** |x|² for each row, with a 1 for the bias. */
  readonly squares: Float64Array;
  /** For each class: lambda / (2 * its weight). */
  readonly softness: Float64Array;
  readonly sweeps: number;
}

/** A sweep ends the search when its slopes lie this close together. They are measured in margins. */
const TOLERANCE = 0.05;

/**
 * An L2 SVM for one class against the rest: its weights, then its bias.
 * This is the dual coordinate descent with shrinking of Hsieh, Chang, Lin, Keerthi and Sundararajan.
 */
export const separateClass: ScatterTask<DualProblem, number, Float32Array> = defineScatter({
  kind: 'separateClass',
  run(label: number, problem: DualProblem, { checkCancelled }: TaskContext): Float32Array {
    const search = new DualSearch(problem, label);
    // A sweep over fewer rows counts for less.
    for (let swept = 0; swept < problem.sweeps * problem.rows.count && !search.isDone; ) {
      checkCancelled();
      swept += search.sweep();
    }
    return new Float32Array(search.weights);
  },
});

class DualSearch {
  readonly weights: Float64Array;
  isDone = false;
  private readonly multipliers: Float64Array;
  /** The first `active` of these rows may be support vectors. */
  private readonly order: Int32Array;
  private active: number;
  /** A row without a multiplier is set aside when its slope is above this. */
  private cutoff = Number.POSITIVE_INFINITY;
  private readonly random: Random;

  constructor(
    private readonly problem: DualProblem,
    private readonly label: number,
  ) {
    const { count, width } = problem.rows;
    this.weights = new Float64Array(width + 1);
    this.multipliers = new Float64Array(count);
    this.order = range(count);
    this.active = count;
    this.random = new Random(0, label);
  }

  /** Improves each active row's multiplier in turn. Gives the number of rows that it has read. */
  sweep(): number {
    const { weights, multipliers, order, cutoff, label, active: visited } = this;
    const { rows, labels, squares, softness } = this.problem;
    this.random.shuffle(order.subarray(0, visited));
    let kept = 0;
    let lowest = 0;
    let highest = 0;
    for (let turn = 0; turn < visited; turn++) {
      const row = order[turn];
      const sign = labels[row] === label ? 1 : -1;
      const multiplier = multipliers[row];
      const slope = sign * marginOf(rows, row, weights) - 1 + softness[labels[row]] * multiplier;
      if (multiplier === 0 && slope > cutoff) continue;
      order[turn] = order[kept];
      order[kept++] = row;
      if (multiplier === 0 && slope >= 0) continue;
      lowest = Math.min(lowest, slope);
      highest = Math.max(highest, slope);
      multipliers[row] = Math.max(0, multiplier - slope / (squares[row] + softness[labels[row]]));
      addRow(rows, row, sign * (multipliers[row] - multiplier), weights);
    }
    const hasSettled = highest - lowest <= TOLERANCE;
    this.isDone = hasSettled && visited === rows.count;
    this.active = hasSettled ? rows.count : kept;
    this.cutoff = highest > 0 ? highest : Number.POSITIVE_INFINITY;
    return visited;
  }
}

function marginOf(
  { width, offsets, indices, values }: SparseBatch,
  row: number,
  weights: Float64Array,
): number {
  const end = offsets[row + 1];
  let even = weights[width];
  let odd = 0;
  let entry = offsets[row];
  for (; entry + 1 < end; entry += 2) {
    even += values[entry] * weights[indices[entry]];
    odd += values[entry + 1] * weights[indices[entry + 1]];
  }
  if (entry < end) even += values[entry] * weights[indices[entry]];
  return even + odd;
}

function addRow(
  { width, offsets, indices, values }: SparseBatch,
  row: number,
  factor: number,
  weights: Float64Array,
): void {
  const end = offsets[row + 1];
  for (let entry = offsets[row]; entry < end; entry++) weights[indices[entry]] += factor * values[entry];
  weights[width] += factor;
}
