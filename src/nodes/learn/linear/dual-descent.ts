import { range } from '../../../core/data/arrays.js';
import { defineScatter, type ScatterTask, type TaskContext } from '../../../core/engine/task.js';
import { Random } from '../../../core/random.js';
import type { LinearWeights } from '../linear-model.js';
import { ColumnBlock, lanesFor } from './column-block.js';
import type { SharedRows } from './shared-rows.js';

export interface DualProblem extends SharedRows {
  /** |x|² for each row, with a 1 for the bias. */
  readonly squares: Float64Array;
  /** For each class: lambda / (2 * its weight). */
  readonly softness: Float64Array;
  readonly sweeps: number;
}

/** A class's search ends after a sweep in which no row's margin was further than this from its best. */
const TOLERANCE = 0.1;

/**
 * L2 SVMs for a block of classes, each against the rest, by the dual coordinate descent of Hsieh and others (2008).
 * A class's weights do not depend on the others in its block.
 */
export const separateClasses: ScatterTask<DualProblem, readonly number[], LinearWeights> = defineScatter({
  kind: 'separateClasses',
  run: (classes: readonly number[], problem: DualProblem, { checkCancelled }: TaskContext): LinearWeights =>
    ColumnBlock.use(problem, classes.length, (block) => {
      const search = new DualSearch(problem, Int32Array.from(classes), block);
      const order = range(problem.rows.count);
      const random = new Random(0);
      for (let sweep = 0; sweep < problem.sweeps && !search.hasEnded(); sweep++) {
        checkCancelled();
        search.sweep(random.shuffle(order));
      }
      return { matrix: block.weights.slice(), bias: new Float32Array(search.bias) };
    }),
  ownArrays: ({ matrix }: LinearWeights): Float32Array[] => [matrix],
});

class DualSearch {
  readonly bias: Float64Array;
  private readonly multipliers: Float64Array;
  /** By lane: the steepest slope that this sweep has followed, and whether the search goes on. */
  private readonly steepest: Float64Array;
  private readonly isOpen: Uint8Array;

  constructor(
    private readonly problem: DualProblem,
    private readonly classes: Int32Array,
    private readonly block: ColumnBlock,
  ) {
    this.bias = new Float64Array(lanesFor(classes.length));
    this.multipliers = new Float64Array(classes.length * problem.rows.count);
    this.steepest = new Float64Array(classes.length);
    this.isOpen = new Uint8Array(classes.length).fill(1);
  }

  hasEnded(): boolean {
    return !this.isOpen.includes(1);
  }

  sweep(order: Int32Array): void {
    this.steepest.fill(0);
    for (let turn = 0; turn < order.length; turn++) this.improve(order[turn]);
    for (const [lane, slope] of this.steepest.entries()) this.isOpen[lane] = +(slope > TOLERANCE);
  }

  /** Gives the row its best multipliers while the others stay. */
  private improve(row: number): void {
    const { bias, multipliers, classes, block, problem, steepest, isOpen } = this;
    const { lanes } = block;
    const label = problem.labels[row];
    const softness = problem.softness[label];
    let hasChanged = false;
    block.score(row);
    for (let lane = 0, at = classes.length * row; lane < classes.length; lane++, at++) {
      const sign = classes[lane] === label ? 1 : -1;
      const multiplier = multipliers[at];
      const slope = sign * (lanes[lane] + bias[lane]) - 1 + softness * multiplier;
      lanes[lane] = 0;
      if (isOpen[lane] === 0 || (multiplier === 0 && slope >= 0)) continue;
      multipliers[at] = Math.max(0, multiplier - slope / (problem.squares[row] + softness));
      steepest[lane] = Math.max(steepest[lane], Math.abs(slope));
      lanes[lane] = sign * (multipliers[at] - multiplier);
      bias[lane] += lanes[lane];
      hasChanged = true;
    }
    if (hasChanged) block.add(row);
  }
}
