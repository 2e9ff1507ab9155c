import type { Vector } from '../../core/data/batch.js';
import type { Params } from '../../core/definition.js';
import type { Pipeline } from '../../core/pipeline.js';

export interface Variant {
  /** What sets it apart, for the report. */
  readonly params: Params;
  /** Ends in a score for each class. */
  readonly pipeline: Pipeline<never, Vector>;
}

/** One fit: how large a model, on how many rows, and how many more it then scores. */
export interface Effort {
  readonly size: number;
  readonly rows: number;
  readonly held: number;
}

/** A kind of pipeline that `auto` can try at several sizes. */
export interface Family {
  readonly name: string;
  /** The sizes that are worth trying on so many rows, ascending. Without it, there is only one. */
  sizes?(rows: number): number[];
  /** Pipelines that share most of their work, the safest first. */
  variants(effort: Effort): Variant[];
  /** For all the variants, on one typical core. */
  seconds(effort: Effort): number;
}

/** What the families know of the labels. */
export interface Problem {
  readonly classes: number;
  readonly isUnbalanced: boolean;
  readonly seed: number;
}

/** The `sizes` up to `most`, or `most` alone when they are all larger. */
export function sizesUpTo(sizes: readonly number[], most: number): number[] {
  return most < sizes[0] ? [Math.ceil(most)] : sizes.filter((size) => size <= most);
}

/** Each of `settings`, and for unbalanced classes the first again with the classes weighted alike. */
export function withBalanced<P extends Params>(
  { isUnbalanced }: Problem,
  settings: readonly P[],
): (P & { classWeights?: 'balanced' })[] {
  return isUnbalanced ? [...settings, { ...settings[0], classWeights: 'balanced' }] : [...settings];
}
