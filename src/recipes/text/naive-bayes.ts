import { NaiveBayes, smoothingParam } from '../../nodes/learn/linear/naive-bayes.js';
import { CommonSparseFeatures, LowerCase, NGrams, TermFrequency, Tokenizer } from '../../nodes/text/index.js';
import { selectionParams } from '../../nodes/text/most-common.js';
import { MaxClassifier } from '../../nodes/vector/max-classifier.js';
import { defineRecipe, type Recipe } from '../recipe.js';

export const naiveBayes: Recipe = defineRecipe({
  name: 'naive-bayes',
  summary: 'Multinomial naive Bayes on words and pairs of words. It needs few examples.',
  accepts: ['text'],
  params: { features: selectionParams.features, smoothing: smoothingParam.default(0.1) },
  build: ({ features, smoothing }) =>
    LowerCase()
      .andThen(Tokenizer())
      .andThen(NGrams({ min: 1, max: 2 }))
      .andThen(TermFrequency({ weighting: 'presence' }))
      .andThen(CommonSparseFeatures({ features }))
      .andThen(NaiveBayes({ smoothing }))
      .andThen(MaxClassifier()),
});
