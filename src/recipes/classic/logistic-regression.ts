import {
  LogisticRegression,
  logisticRegressionParams,
} from '../../nodes/learn/linear/logistic-regression.js';
import { MaxClassifier } from '../../nodes/vector/max-classifier.js';
import { asVectors, vectorKinds } from '../as-vectors.js';
import { defineRecipe, type Recipe } from '../recipe.js';
import { scaled } from './scaled.js';
import { selectionParams, splitSelection } from './selection.js';

const { precondition: _, ...params } = logisticRegressionParams;

export const logisticRegression: Recipe = defineRecipe({
  name: 'logistic-regression',
  summary: 'Logistic regression on scaled columns. A linear model that gives probabilities.',
  accepts: vectorKinds,
  params: { ...params, ...selectionParams },
  build(given, { input }) {
    const { selection, learner } = splitSelection(given);
    return asVectors(input)
      .andThen(selection)
      .andThen(scaled(input))
      .andThen(LogisticRegression(learner))
      .andThen(MaxClassifier());
  },
});
