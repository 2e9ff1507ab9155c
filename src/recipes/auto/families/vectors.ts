import type { Vector } from '../../../core/data/batch.js';
import type { Pipeline } from '../../../core/pipeline.js';
import { deriveSeed } from '../../../core/random.js';
import { LeastSquares } from '../../../nodes/learn/least-squares/index.js';
import { columnsFor } from '../../../nodes/learn/linear/classifier.js';
import { LinearSVM, LogisticRegression } from '../../../nodes/learn/linear/index.js';
import { RandomForest } from '../../../nodes/learn/trees/index.js';
import { CosineRandomFeatures } from '../../../nodes/vector/fourier/index.js';
import { affordablePenalties, DEVICE_RATE, FIT_SECONDS, LOOP_RATE, leastSquaresSeconds } from '../costs.js';
import { type Family, type Problem, sizesUpTo, type Variant, withBalanced } from '../family.js';

/** Vectors made of the data, with what a sample says of them. */
export interface Features {
  /** Completes a family's name, such as "standardised columns". */
  readonly name: string;
  readonly start: Pipeline<never, Vector>;
  readonly width: number;
  /** The stored values in a row. */
  readonly values: number;
  /** The columns' variances, added up. */
  readonly variance: number;
}

/** With more multiplications than this for a row, least squares on the device stands in for logistic regression. */
const LARGEST_LOGISTIC = 2000;
const LOGISTIC_PASSES = 60;
const SVM_SWEEPS = 20;
const KERNEL_FEATURES = [1024, 2048, 4096, 6144];
const FEWEST_KERNEL_FEATURES = 128;
const TREES = [50, 100, 200];
/** Keeps a forest's file within some tens of megabytes. */
const MOST_TREE_ROWS = 6e6;
const ROWS_PER_SMALLEST_LEAF = 60_000;

export function linear({ name, start, width, values }: Features, problem: Problem): Family {
  const multiplications = values * columnsFor(problem.classes);
  if (multiplications > LARGEST_LOGISTIC) {
    const penalties = [Math.ceil(width / 16), 4 * width];
    return {
      name: `least squares on ${name}`,
      variants: (): Variant[] =>
        penalties.map((lambda) => ({
          params: { lambda },
          pipeline: start.andThen(LeastSquares({ lambda })),
        })),
      seconds: ({ rows }): number => leastSquaresSeconds(rows, width, problem.classes, penalties.length),
    };
  }
  const settings = withBalanced(problem, [{ lambda: 1 }, { lambda: 0.05 }, { lambda: 20 }]);
  return {
    name: `logistic regression on ${name}`,
    variants: (): Variant[] =>
      settings.map((params) => ({ params, pipeline: start.andThen(LogisticRegression(params)) })),
    seconds: ({ rows }): number =>
      settings.length * (FIT_SECONDS + (LOGISTIC_PASSES * rows * (2 * multiplications + 50)) / LOOP_RATE),
  };
}

export function svm({ name, start, values }: Features, problem: Problem): Family {
  const settings = withBalanced(problem, [{ lambda: 1 }, { lambda: 10 }]);
  return {
    name: `a linear SVM on ${name}`,
    variants: (): Variant[] =>
      settings.map((params) => ({ params, pipeline: start.andThen(LinearSVM(params)) })),
    seconds: ({ rows }): number =>
      settings.length *
      (FIT_SECONDS + (SVM_SWEEPS * rows * (values + 20) * columnsFor(problem.classes)) / LOOP_RATE),
  };
}

export function forest({ start, width, values }: Features, categorical: number[], problem: Problem): Family {
  // Small leaves suit clean labels, and large ones noisy labels.
  const settingsFor = (trees: number, rows: number): Parameters<typeof RandomForest>[0][] => {
    const leaves = new Set([Math.ceil(rows / ROWS_PER_SMALLEST_LEAF), Math.ceil(Math.sqrt(rows) / 8)]);
    return withBalanced(
      problem,
      [...leaves].reverse().map((minLeafRows) => ({ trees, minLeafRows })),
    );
  };
  const stepsPerLevel = 30 + (values < width / 25 ? 2 * values : 2 * Math.sqrt(width));
  return {
    name: 'a random forest',
    sizes: (rows): number[] => sizesUpTo(TREES, Math.max(TREES[0], MOST_TREE_ROWS / rows)),
    variants: ({ size, rows }): Variant[] =>
      settingsFor(size, rows).map((params) => ({
        params: { ...params },
        pipeline: start.andThen(RandomForest({ ...params, categorical, seed: problem.seed })),
      })),
    seconds: ({ size, rows }): number =>
      (20 * rows * values) / LOOP_RATE +
      settingsFor(size, rows).length *
        (FIT_SECONDS + (size * rows * Math.log2(rows) * stepsPerLevel) / LOOP_RATE),
  };
}

export function kernel({ name, start, width, variance }: Features, { classes, seed }: Problem): Family {
  // Two typical rows are twice the variance apart, squared.
  const gamma = Number((1 / (2 * variance)).toPrecision(3));
  const penaltiesFor = (rows: number, features: number): number[] =>
    affordablePenalties([0.03, 1], rows, features);
  return {
    name: `a Gaussian kernel on ${name}`,
    sizes: (rows): number[] => sizesUpTo(KERNEL_FEATURES, Math.max(FEWEST_KERNEL_FEATURES, 2 * rows)),
    variants({ size, rows }): Variant[] {
      const cosines = start.andThen(CosineRandomFeatures({ features: size, gamma, seed: deriveSeed(seed) }));
      return penaltiesFor(rows, size).map((lambda) => ({
        params: { features: size, gamma, lambda },
        pipeline: cosines.andThen(LeastSquares({ lambda })),
      }));
    },
    seconds: ({ size, rows, held }): number =>
      (50 * width * size) / LOOP_RATE +
      ((rows + held) * size * (width + 100)) / DEVICE_RATE +
      leastSquaresSeconds(rows, size, classes, penaltiesFor(rows, size).length),
  };
}
