import { pickRows } from '../../core/data/arrays.js';
import type { LabelBatch } from '../../core/data/batch.js';
import { pickBatch } from '../../core/data/rows.js';
import { type Split, stratifiedSample } from '../../evaluation/splits.js';
import { type Validation, validationFor } from '../validation.js';
import type { Effort, Family } from './family.js';

const FOLDS = { tinyRows: 30, tiny: 3, belowRows: 1000 };
const HELD = { share: 0.2, most: 5000, fewest: 200 };
const FEWEST_ROWS = 100;
/** Each sample is this share of the next larger one. */
const STEP = 0.75;

/** Which rows train and which are held out, for all the rows or for a sample of them. */
export class Holding {
  private readonly whole: Validation;
  /** The training rows of a split. */
  readonly rows: number;

  constructor(
    private readonly truth: LabelBatch,
    private readonly seed: number,
  ) {
    const { count } = truth;
    const how =
      count < FOLDS.belowRows
        ? { folds: count < FOLDS.tinyRows ? FOLDS.tiny : undefined }
        : { holdout: Math.min(HELD.share, HELD.most / count) };
    this.whole = validationFor(truth, seed, how);
    this.rows = this.whole.splits[0]?.train.length ?? count;
  }

  get folds(): number {
    return this.whole.splits.length;
  }

  /** The numbers of training rows to choose from, descending. */
  rowCounts(): number[] {
    const fewest = Math.max(FEWEST_ROWS, 2 * this.truth.classes.length);
    const counts = [this.rows];
    for (let rows = STEP * this.rows; rows >= fewest; rows *= STEP) counts.push(Math.round(rows));
    return counts;
  }

  /** A smaller sample is also scored on fewer rows. */
  effort(size: number, rows: number): Effort {
    const held = Math.min(this.truth.count - this.rows, Math.max(HELD.fewest, Math.round(rows / 2)));
    return { size, rows, held };
  }

  coreSeconds(family: Family, effort: Effort): number {
    return this.folds * family.seconds(effort);
  }

  splitsFor({ rows, held }: Effort): Split[] {
    return this.whole.splits.map((split) => ({
      train: this.sample(split.train, rows / this.rows),
      held: this.sample(split.held, held / (this.truth.count - this.rows)),
    }));
  }

  private sample(rows: Int32Array, share: number): Int32Array {
    return share >= 1
      ? rows
      : pickRows(rows, 1, stratifiedSample(pickBatch(this.truth, rows), share, this.seed));
  }
}
