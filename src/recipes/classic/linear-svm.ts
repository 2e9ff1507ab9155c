import { LinearSVM, linearSvmParams } from '../../nodes/learn/linear/linear-svm.js';
import { MaxClassifier } from '../../nodes/vector/max-classifier.js';
import { asVectors, vectorKinds } from '../as-vectors.js';
import { defineRecipe, type Recipe } from '../recipe.js';
import { scaled } from './scaled.js';
import { selectionParams, splitSelection } from './selection.js';

const { solver: _, ...params } = linearSvmParams;

export const linearSvm: Recipe = defineRecipe({
  name: 'linear-svm',
  summary: 'A linear SVM for each class against the rest, on scaled columns. Sparse rows stay sparse.',
  accepts: vectorKinds,
  params: { ...params, ...selectionParams },
  build(given, { input }) {
    const { selection, learner } = splitSelection(given);
    return asVectors(input)
      .andThen(selection)
      .andThen(scaled(input))
      .andThen(LinearSVM(learner))
      .andThen(MaxClassifier());
  },
});
