import { z } from 'zod';
import { toShared } from '../../../core/data/arrays.js';
import type { LabelBatch } from '../../../core/data/batch.js';
import type { FitPlan, Resources } from '../../../core/definition.js';
import type { FitContext } from '../../../core/fit/fit-context.js';
import type { TrainingData } from '../../../core/fit/training-data.js';
import { summariseColumns } from '../../vector/column-statistics.js';
import { type ClassWeights, weighClasses } from '../class-weights.js';
import { type Evaluation, type LbfgsOptions, lbfgsBytes, minimise } from '../linear-algebra/lbfgs.js';
import { passOnThreads } from '../linear-algebra/passes.js';
import type { LinearWeights } from '../linear-model.js';
import { columnsFor, FEWER_FEATURES } from './classifier.js';
import { summariseLoss } from './loss-pass.js';
import type { LossName } from './losses.js';
import { minimiseWithL1 } from './orthant-wise.js';
import { type Ridge, SearchSpace } from './search-space.js';

export const iterationsParam = z.int().min(1).max(100_000).default(100).describe('The most steps');

export interface Descent extends Ridge {
  readonly loss: LossName;
  /** The weight of the penalty Σ |matrix|. */
  readonly l1: number;
  readonly classWeights: ClassWeights;
  readonly iterations: number;
  readonly precondition: boolean;
}

/** Reading the rows counts as a first step. */
export function searchOptions(iterations: number, { progress }: Pick<FitContext, 'progress'>): LbfgsOptions {
  return {
    iterations,
    tolerance: 1e-5,
    onStep: (done: number): void => progress((done + 1) / (iterations + 1), (done + 2) / (iterations + 1)),
  };
}

export function descentPlan(weights: number, { threads }: Resources): FitPlan {
  return { bytes: lbfgsBytes(weights) + weights * (4 + 8 * threads), note: 'L-BFGS', remedy: FEWER_FEATURES };
}

/** Minimises a penalised loss for all classes at once, with one pass over the rows a step. */
export async function descend(
  rows: TrainingData<'vector'>,
  { resources, progress }: Pick<FitContext, 'resources' | 'progress'>,
  descent: Descent,
): Promise<LinearWeights> {
  const { loss, l1, iterations, precondition } = descent;
  const data = rows.cached();
  const { width } = data.shape;
  const columns = columnsFor(data.classes.length);
  progress(0, 1 / (iterations + 1));
  const classWeights = weighClasses(descent.classWeights, data.set.labels as LabelBatch);
  const statistics = precondition ? await data.summarise(summariseColumns, undefined) : undefined;
  const space = new SearchSpace(width, columns, descent, statistics);
  const matrix = toShared(new Float32Array(width * columns));
  const objective = async (point: Float64Array): Promise<Evaluation> => {
    const weights = space.weightsAt(point, matrix);
    const query = { ...weights, loss, classWeights };
    return space.evaluate(weights, await passOnThreads(data, resources, summariseLoss, query));
  };
  const options = searchOptions(iterations, { progress });
  const zeros = new Float64Array((width + 1) * columns);
  const l1At = (_: number, at: number): number =>
    at < matrix.length ? l1 * space.units[Math.floor(at / columns)] : 0;
  const best = await (l1 > 0
    ? minimiseWithL1(objective, zeros.map(l1At), options)
    : minimise(objective, zeros, options));
  await data.release();
  return space.weightsAt(best, new Float32Array(matrix.length));
}
