import { toShared } from '../../../core/data/arrays.js';
import type { LabelBatch } from '../../../core/data/batch.js';
import type { FitPlan, Resources } from '../../../core/definition.js';
import type { FitContext } from '../../../core/fit/fit-context.js';
import type { TrainingData } from '../../../core/fit/training-data.js';
import { weighClasses } from '../class-weights.js';
import { dot } from '../linear-algebra/dot.js';
import { type Evaluation, minimise } from '../linear-algebra/lbfgs.js';
import { type LinearWeights, scoreShape } from '../linear-model.js';
import { columnsFor, FEWER_FEATURES, type ProblemInfo, weightCount } from './classifier.js';
import { type Descent, searchOptions } from './descend.js';
import { GradientBasis } from './gradient-basis.js';
import { toSlopes } from './loss-pass.js';
import { multiplyRows } from './row-products.js';
import { sharedRowsBytes, shareRows } from './shared-rows.js';

type Context = Pick<FitContext, 'memo' | 'scatter' | 'progress' | 'resources'>;

/** More than any step takes. */
const EVALUATIONS_IN_STEP = 32;

export function rowSpacePlan(node: ProblemInfo, iterations: number, resources: Resources): FitPlan {
  const scores = node.rows * columnsFor(scoreShape(node.labels).width);
  return {
    bytes: sharedRowsBytes(node, resources) + 32 * (iterations + 2) * scores + 12 * weightCount(node),
    note: 'L-BFGS in the space of the rows',
    remedy: FEWER_FEATURES,
  };
}

/**
 * The steps of `descend` without preconditioning, for sparse rows that are fewer than their columns.
 * L-BFGS never leaves the span of its gradients, and each gradient is a combination of the rows. So the
 * search has one coordinate for each gradient, after the bias, and no weight is computed until the end.
 */
export async function descendInRowSpace(
  data: TrainingData<'vector'>,
  context: Context,
  { loss, l2, iterations, classWeights }: Pick<Descent, 'loss' | 'l2' | 'iterations' | 'classWeights'>,
): Promise<LinearWeights> {
  context.progress(0, 1 / (iterations + 1));
  const query = { loss, classWeights: weighClasses(classWeights, data.set.labels as LabelBatch) };
  const shared = await shareRows(data, context);
  const { rows, labels } = shared;
  const columns = columnsFor(data.classes.length);
  const basis = new GradientBasis();
  const sums = new Float64Array(rows.count * columns);
  const slopes = toShared(new Float32Array(sums.length));
  const objective = async (point: Float64Array): Promise<Evaluation> => {
    const coordinates = point.subarray(columns);
    basis.combine('scores', coordinates, sums);
    for (let at = 0; at < sums.length; at++) slopes[at] = sums[at] + point[at % columns];
    const summary = { loss: (l2 / 2) * dot(coordinates, coordinates), bias: new Float64Array(columns) };
    toSlopes(slopes, labels, query, summary);
    const scores = await multiplyRows(
      { ...shared, of: 'scores', factors: slopes },
      new Float64Array(sums.length),
      context,
    );
    const gradient = new Float64Array(point.length);
    gradient.set([...summary.bias, ...basis.extend({ factors: new Float64Array(slopes), scores })]);
    for (let at = columns; at < point.length; at++) gradient[at] += l2 * point[at];
    return { loss: summary.loss, gradient };
  };
  const start = new Float64Array(columns + EVALUATIONS_IN_STEP * iterations);
  const best = await minimise(objective, start, searchOptions(iterations, context));
  const matrix = new Float32Array(rows.width * columns);
  slopes.set(basis.combine('factors', best.subarray(columns), sums));
  await multiplyRows({ ...shared, of: 'weights', factors: slopes }, matrix, context);
  return { matrix, bias: new Float32Array(best.subarray(0, columns)) };
}
