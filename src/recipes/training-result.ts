import type { Label } from '../core/data/batch.js';
import type { Params } from '../core/definition.js';
import type { FittedPipeline } from '../core/fitted-pipeline.js';
import type { Evaluation, Scores } from '../evaluation/types.js';
import type { PipelineSpec } from '../format/pipeline-spec.js';

export interface CandidateReport {
  readonly name: string;
  readonly params: Params;
  /** On validation rows; null when it failed or was skipped, as `note` says. */
  readonly score: number | null;
  readonly seconds: number;
  readonly chosen: boolean;
  readonly note?: string;
}

/** How the pipeline was chosen, by `tune` or by `auto`. */
export interface SearchReport {
  readonly metric: 'accuracy' | 'macroF1' | 'weightedF1';
  /** How candidates were validated, such as "5 folds". */
  readonly validation: string;
  readonly candidates: readonly CandidateReport[];
  /** What was chosen and why, in a sentence or two. */
  readonly reason: string;
}

export interface TrainingMetrics {
  /** On a sample of the training rows; `count` says how many. */
  readonly train: Scores;
  /** On the test set, when there is one. */
  readonly test?: Scores;
  /** On rows held out of the training set, by the same pipeline fitted without them. */
  readonly validation?: Scores;
}

/** All JSON. */
export interface TrainingRecord {
  /** Null for a JSON pipeline. */
  readonly recipe: string | null;
  /** With the defaults filled in, and the values that tuning chose. */
  readonly params: Params;
  readonly seed: number;
  readonly pipeline: PipelineSpec;
  readonly rows: number;
  readonly metrics: TrainingMetrics;
  readonly search?: SearchReport;
  /** Seconds for `fit`, `evaluate` and `total`, and for `search` when there was one. */
  readonly timings: Readonly<Record<string, number>>;
  readonly warnings: readonly string[];
}

export interface TrainingResult extends TrainingRecord {
  /** Its `metadata` is the `TrainingRecord`. */
  readonly model: FittedPipeline<unknown, Label>;
  /** The full evaluation behind `metrics.test`, or else behind `metrics.validation`, whose rows are those of the training set. */
  readonly heldOut?: Evaluation & { readonly on: 'test' | 'validation' };
}

/** What a search hands back: the pipeline, and how it scored on rows that it had not seen. */
export interface Choice {
  readonly params: Params;
  readonly pipeline: PipelineSpec;
  readonly model: FittedPipeline<never, unknown>;
  readonly validation?: Evaluation;
  readonly search?: SearchReport;
  readonly timings: Readonly<Record<string, number>>;
}
