import { concatArrays } from '../../core/data/arrays.js';
import type { DenseBatch, ListBatch, Vector, VectorBatch } from '../../core/data/batch.js';
import { concatBatches, pickBatch } from '../../core/data/rows.js';
import type { VectorShape } from '../../core/data/shape.js';
import { toDense } from '../../core/data/sparse.js';
import { FitSession } from '../../core/fit/fit-session.js';
import { FittedPipeline } from '../../core/fitted-pipeline.js';
import type { Examples } from '../../evaluation/labelled-data.js';
import { measure } from '../../evaluation/metrics.js';
import type { Split } from '../../evaluation/splits.js';
import type { Evaluation } from '../../evaluation/types.js';
import { asMargins, type CalibrationParams, calibrated } from '../../nodes/learn/calibration/calibration.js';
import { fitCalibration } from '../../nodes/learn/calibration/fit-calibration.js';
import { during, scoring, type TrainingRun } from '../training-run.js';
import type { Variant } from './family.js';

export interface Validated extends Variant {
  /** Fitted on the training rows of the first split. */
  readonly model: FittedPipeline<never, Vector>;
  readonly calibration: CalibrationParams;
  /** Of the calibrated scores, on the held rows of all splits. */
  readonly validation: Evaluation;
}

const FITTED = 0.9;

/** Fits the variants on each split, sharing what they have in common, and calibrates each on the rows held out. */
export async function validate(
  variants: readonly Variant[],
  examples: Examples,
  splits: readonly Split[],
  run: TrainingRun,
): Promise<Validated[]> {
  const scores: (readonly VectorBatch[])[] = [];
  let firstModels: FittedPipeline<never, Vector>[] | undefined;
  for (const [index, split] of splits.entries()) {
    const step = during(run, index / splits.length, (index + 1) / splits.length);
    const models = await fitAll(variants, examples.select(split.train), during(step, 0, FITTED));
    const scored = await FittedPipeline.gather(models)
      .apply(examples.data.select(split.held))
      .toBatch(scoring(during(step, FITTED, 1), 'Scoring'));
    scores.push((scored as ListBatch).parts as readonly VectorBatch[]);
    firstModels ??= models;
  }
  const rows = concatArrays(splits.map(({ held }) => held));
  const truth = pickBatch(examples.truth, rows);
  return Promise.all(
    (firstModels ?? []).map(async (model, index): Promise<Validated> => {
      const own = concatBatches(scores.map((parts): DenseBatch => toDense(parts[index])));
      const margins = asMargins(own, (model.graph.shape as VectorShape).scores);
      const calibration = await fitCalibration(margins, truth.indices);
      const validation = measure(truth.classes, calibrated(margins, calibration), truth, rows);
      return { ...variants[index], model, calibration, validation };
    }),
  );
}

export async function fitAll(
  variants: readonly Variant[],
  { data, labels }: Examples,
  run: TrainingRun,
): Promise<FittedPipeline<never, Vector>[]> {
  const session = new FitSession(run.engine, variants.length > 1);
  const models: FittedPipeline<never, Vector>[] = [];
  try {
    for (const [index, { pipeline }] of variants.entries()) {
      const step = during(run, index / variants.length, (index + 1) / variants.length);
      models.push(await pipeline.fit({ ...step, data, labels, session }));
    }
    return models;
  } finally {
    await session.close();
  }
}
