import type { Label, Vector } from '../../core/data/batch.js';
import type { ParamsOf } from '../../core/define.js';
import type { Pipeline } from '../../core/pipeline.js';
import {
  LogisticRegression,
  logisticRegressionParams,
} from '../../nodes/learn/linear/logistic-regression.js';
import { MaxClassifier } from '../../nodes/vector/max-classifier.js';

const { lambda, iterations, classWeights } = logisticRegressionParams;

export const fewStepsParams = {
  lambda: lambda
    .unwrap()
    .default(0)
    .describe(lambda.description as string),
  iterations: iterations
    .unwrap()
    .default(10)
    .describe(iterations.description as string),
  classWeights,
};

/** Logistic regression that stops early, which keeps it from overfitting without a penalty. */
export function fewSteps(params: ParamsOf<typeof fewStepsParams>): Pipeline<Vector, Label> {
  return LogisticRegression({ ...params, precondition: false }).andThen(MaxClassifier());
}
