import {
  LogisticRegression,
  logisticRegressionParams,
} from '../../nodes/learn/linear/logistic-regression.js';
import { MaxClassifier } from '../../nodes/vector/max-classifier.js';
import { StandardScaler } from '../../nodes/vector/standard-scaler.js';
import { asVectors, vectorKinds } from '../as-vectors.js';
import { defineRecipe, type Recipe } from '../recipe.js';

const { precondition: _, ...params } = logisticRegressionParams;

export const logisticRegression: Recipe = defineRecipe({
  name: 'logistic-regression',
  summary: 'Logistic regression on scaled columns. A linear model that gives probabilities.',
  accepts: vectorKinds,
  params,
  build: (learner, { input }) =>
    asVectors(input)
      .andThen(StandardScaler({ withMean: false }))
      .andThen(LogisticRegression(learner))
      .andThen(MaxClassifier()),
});
