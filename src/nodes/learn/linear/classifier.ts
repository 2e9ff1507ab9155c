import type { Vector } from '../../../core/data/batch.js';
import type { VectorShape } from '../../../core/data/shape.js';
import type { EstimatorInfo } from '../../../core/definition.js';
import { LintelError } from '../../../core/errors.js';
import type { TrainingData } from '../../../core/fit/training-data.js';
import type { Transformer } from '../../../core/pipeline.js';
import { LinearModel, type LinearWeights, scoreShape } from '../linear-model.js';

export type ProblemInfo = Pick<EstimatorInfo, 'training' | 'labels' | 'rows'>;

/** What the plan knew only roughly. */
export function problemOf({ shape, labelShape, rows }: TrainingData<'vector'>): ProblemInfo {
  return { training: shape, labels: labelShape, rows };
}

/** What the linear classifiers declare alike. */
export const classifierForms = {
  input: 'vector',
  output: 'vector',
  sparse: true,
  cost: ({ input, labels }: EstimatorInfo<unknown, 'vector'>): number =>
    (input.nonZeros ?? input.width) * scoreShape(labels).width,
} as const;

export const FEWER_FEATURES = 'use fewer features or fewer classes';

/** Two classes need one column of weights, which scores the second class against the first. */
export function columnsFor(classes: number): number {
  return classes === 2 ? 1 : classes;
}

export function weightCount({ training, labels }: ProblemInfo): number {
  return ((training as VectorShape).width + 1) * columnsFor(scoreShape(labels).width);
}

export function requireFeatures(kind: string, { shape }: TrainingData<'vector'>): void {
  if (shape.width > 0) return;
  throw new LintelError(
    'invalid-data',
    `${kind} has no features to learn from: the nodes before it keep no column. Texts must hold some words.`,
  );
}

/** A model with a score for each class. A single column w becomes the pair -share * w and share * w. */
export function classifierOf(
  classes: readonly string[],
  { matrix, bias }: LinearWeights,
  share = 1,
): Transformer<Vector, Vector> {
  if (bias.length === classes.length) return LinearModel({ classes }, { matrix, bias });
  const paired = (column: Float32Array): Float32Array =>
    Float32Array.from({ length: 2 * column.length }, (_, at) => (at % 2 ? share : -share) * column[at >> 1]);
  return LinearModel({ classes }, { matrix: paired(matrix), bias: paired(bias) });
}
