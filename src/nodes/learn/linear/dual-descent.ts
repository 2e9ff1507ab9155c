import { range } from '../../../core/data/arrays.js';
import { defineScatter, type ScatterTask, type TaskContext } from '../../../core/engine/task.js';
import { Random } from '../../../core/random.js';
import type { LinearWeights } from '../linear-model.js';
import { FourColumns, LANES } from './four-columns.js';
import type { SharedRows } from './shared-rows.js';

export interface DualProblem extends SharedRows {
  /** |x|² for each row, with a 1 for the bias. */
  readonly squares: Float64Array;
  /** For each class: lambda / (2 * its weight). */
  readonly softness: Float64Array;
  readonly sweeps: number;
}

/** The search ends after a sweep in which no row's margin was further than this from its best. */
const TOLERANCE = 0.1;

/** L2 SVMs for up to four classes, each against the rest, by the dual coordinate descent of Hsieh and others (2008). */
export const separateClasses: ScatterTask<DualProblem, readonly number[], LinearWeights> = defineScatter({
  kind: 'separateClasses',
  run: (classes: readonly number[], problem: DualProblem, { checkCancelled }: TaskContext): LinearWeights =>
    FourColumns.use(problem, (columns) => {
      const search = new DualSearch(problem, Int32Array.from(classes), columns);
      const order = range(problem.rows.count);
      const random = new Random(0);
      for (let sweep = 0, worst = 1; sweep < problem.sweeps && worst > TOLERANCE; sweep++) {
        checkCancelled();
        worst = random.shuffle(order).reduce((most, row) => Math.max(most, search.improve(row)), 0);
      }
      return { matrix: columns.weights.slice(), bias: new Float32Array(search.bias) };
    }),
});

class DualSearch {
  readonly bias: Float64Array = new Float64Array(LANES);
  private readonly multipliers: Float64Array;

  constructor(
    private readonly problem: DualProblem,
    private readonly classes: Int32Array,
    private readonly columns: FourColumns,
  ) {
    this.multipliers = new Float64Array(LANES * problem.rows.count);
  }

  /** Gives the row its best multipliers while the others stay. Gives the steepest slope that it has followed. */
  improve(row: number): number {
    const { bias, multipliers, classes, columns, problem } = this;
    const { lanes } = columns;
    const label = problem.labels[row];
    const softness = problem.softness[label];
    let steepest = 0;
    columns.score(row);
    for (let lane = 0; lane < classes.length; lane++) {
      const sign = classes[lane] === label ? 1 : -1;
      const multiplier = multipliers[LANES * row + lane];
      const slope = sign * (lanes[lane] + bias[lane]) - 1 + softness * multiplier;
      const better = Math.max(0, multiplier - slope / (problem.squares[row] + softness));
      if (better !== multiplier) steepest = Math.max(steepest, Math.abs(slope));
      multipliers[LANES * row + lane] = better;
      lanes[lane] = sign * (better - multiplier);
      bias[lane] += lanes[lane];
    }
    if (steepest > 0) columns.add(row);
    return steepest;
  }
}
