import { LinearSVM, linearSvmParams } from '../../nodes/learn/linear/linear-svm.js';
import { MaxClassifier } from '../../nodes/vector/max-classifier.js';
import { StandardScaler } from '../../nodes/vector/standard-scaler.js';
import { asVectors, vectorKinds } from '../as-vectors.js';
import { defineRecipe, type Recipe } from '../recipe.js';

const { solver: _, ...params } = linearSvmParams;

export const linearSvm: Recipe = defineRecipe({
  name: 'linear-svm',
  summary: 'A linear SVM for each class against the rest, on scaled columns. Sparse rows stay sparse.',
  accepts: vectorKinds,
  params,
  build: (learner, { input }) =>
    asVectors(input)
      .andThen(StandardScaler({ withMean: false }))
      .andThen(LinearSVM(learner))
      .andThen(MaxClassifier()),
});
