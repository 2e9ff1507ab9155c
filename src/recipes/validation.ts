import { concatArrays } from '../core/data/arrays.js';
import type { DenseBatch, LabelBatch } from '../core/data/batch.js';
import { concatBatches, pickBatch } from '../core/data/rows.js';
import type { Examples } from '../evaluation/labelled-data.js';
import { measure } from '../evaluation/metrics.js';
import { holdOut, kFold, type Split } from '../evaluation/splits.js';
import type { Evaluation } from '../evaluation/types.js';

/** Below this many rows, one split would hold too few to tell candidates apart. */
const FEW_ROWS = 1000;
const MOST_HELD_ROWS = 10_000;

export interface Validation {
  /** Empty when no class has a row to spare. */
  readonly splits: readonly Split[];
  readonly description: string;
}

export function validationFor(
  truth: LabelBatch,
  seed: number,
  { folds, holdout }: { folds?: number; holdout?: number } = {},
): Validation {
  if (folds !== undefined || (holdout === undefined && truth.count < FEW_ROWS)) {
    const splits = kFold(truth, folds ?? 5, seed);
    return { splits, description: `${splits.length} folds` };
  }
  const split = holdOut(truth, holdout ?? Math.min(0.2, MOST_HELD_ROWS / truth.count), seed);
  return { splits: split.held.length > 0 ? [split] : [], description: `${split.held.length} held-out rows` };
}

/** One evaluation over the held rows of all splits. `scores` has a batch for each split. */
export function pooled(
  { truth }: Examples,
  splits: readonly Split[],
  scores: readonly DenseBatch[],
): Evaluation {
  const rows = concatArrays(splits.map((split) => split.held));
  return measure(truth.classes, concatBatches(scores), pickBatch(truth, rows), rows);
}
