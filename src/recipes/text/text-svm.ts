import { LinearSVM, linearSvmParams } from '../../nodes/learn/linear/linear-svm.js';
import { CommonSparseFeatures, IDF, LowerCase, TermFrequency, Tokenizer } from '../../nodes/text/index.js';
import { selectionParams } from '../../nodes/text/most-common.js';
import { MaxClassifier } from '../../nodes/vector/max-classifier.js';
import { NormalizeRows } from '../../nodes/vector/normalize-rows.js';
import { defineRecipe, type Recipe } from '../recipe.js';

const { lambda, classWeights } = linearSvmParams;

export const textSvm: Recipe = defineRecipe({
  name: 'text-svm',
  summary: 'A linear SVM on damped word counts, with rare words weighing more. The first choice for text.',
  accepts: ['text'],
  params: { features: selectionParams.features, lambda, classWeights },
  build: ({ features, ...learner }) =>
    LowerCase()
      .andThen(Tokenizer())
      .andThen(TermFrequency({ weighting: 'log' }))
      .andThen(CommonSparseFeatures({ features }))
      .andThen(IDF({ smooth: true }))
      .andThen(NormalizeRows())
      .andThen(LinearSVM(learner))
      .andThen(MaxClassifier()),
});
