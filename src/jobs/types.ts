import type { Scores } from '../evaluation/types.js';
import type { TrainRequest } from '../recipes/train-request.js';
import type { TrainingRecord } from '../recipes/training-result.js';
import type { JobRecord, Split } from '../store/index.js';

/** The part of pino's logger that jobs use. */
export type Logger = Record<'info' | 'warn' | 'error', (fields: object, message: string) => void>;

export interface TrainingJobRequest extends TrainRequest {
  readonly model: string;
  readonly dataset: string;
  /** By default, the test part that `dataset` came with. */
  readonly testDataset?: string;
  readonly promote?: boolean | 'if-better';
}

export interface EvaluationRequest {
  readonly dataset: string;
  /** By default the data set's test part if it has one, and else all of it. */
  readonly split?: Split;
  readonly sample?: number;
  readonly seed?: number;
}

export interface EvaluationJobRequest extends EvaluationRequest {
  readonly model: string;
  readonly version: number;
}

/** What `promote: "if-better"` found: the accuracies of the new version and of the one in production. */
export interface Comparison {
  readonly version: number;
  readonly accuracy: number;
  readonly newAccuracy: number;
}

export interface TrainingJobResult extends Omit<TrainingRecord, 'pipeline'> {
  readonly model: string;
  readonly version: number;
  /** Whether `production` was moved to it. */
  readonly promoted: boolean;
  readonly comparison?: Comparison;
  /** The id of its evaluation on the test set, or else on validation rows. */
  readonly evaluation?: string;
}

export interface EvaluationJobResult {
  readonly model: string;
  readonly version: number;
  readonly evaluation: string;
  readonly metrics: { readonly test: Scores };
  readonly warnings: readonly string[];
}

export type TrainingJob = JobRecord<TrainingJobRequest, TrainingJobResult> & { readonly kind: 'training' };
export type EvaluationJob = JobRecord<EvaluationJobRequest, EvaluationJobResult> & {
  readonly kind: 'evaluation';
};
export type Job = TrainingJob | EvaluationJob;

/** An array each, with a number for each column. */
export interface Statistics
  extends Readonly<Record<'mean' | 'variance' | 'min' | 'max' | 'nonZeros', Float64Array>> {
  /** Where the columns have names. Of a table, only those that hold numbers. */
  readonly columns?: readonly string[];
}

export interface ItemQuery {
  readonly split?: Split;
  /** These rows, in this order. Without them: the rows from `from` on, up to `limit`. */
  readonly rows?: readonly number[];
  readonly label?: string;
  readonly from?: number;
  readonly limit?: number;
}

export interface ItemPage {
  /** `item` is what `itemAt` gives: a string, an image, a vector or a record. A sparse row stays a batch of one. */
  readonly items: readonly { readonly row: number; readonly label: string; readonly item: unknown }[];
  /** The `from` of the next page. */
  readonly next: number | null;
}
