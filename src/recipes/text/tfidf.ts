import { CommonSparseFeatures, IDF, LowerCase, TermFrequency, Tokenizer } from '../../nodes/text/index.js';
import { selectionParams } from '../../nodes/text/most-common.js';
import { defineRecipe, type Recipe } from '../recipe.js';
import { fewSteps, fewStepsParams } from './few-steps.js';

export const tfidf: Recipe = defineRecipe({
  name: 'tfidf',
  summary: 'Logistic regression on word counts, with rare words weighing more. Gives probabilities.',
  accepts: ['text'],
  params: { features: selectionParams.features, ...fewStepsParams },
  build: ({ features, ...learner }) =>
    LowerCase()
      .andThen(Tokenizer({ split: 'whitespace' }))
      .andThen(TermFrequency())
      .andThen(CommonSparseFeatures({ features }))
      .andThen(IDF())
      .andThen(fewSteps(learner)),
});
