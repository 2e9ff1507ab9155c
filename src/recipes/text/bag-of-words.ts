import type { Label } from '../../core/data/batch.js';
import type { ParamsOf } from '../../core/define.js';
import type { Pipeline } from '../../core/pipeline.js';
import { CommonSparseFeatures, LowerCase, TermFrequency, Tokenizer } from '../../nodes/text/index.js';
import { selectionParams } from '../../nodes/text/most-common.js';
import { defineRecipe, type Recipe } from '../recipe.js';
import { fewSteps, fewStepsParams } from './few-steps.js';

const params = { features: selectionParams.features, ...fewStepsParams };

function build({ features, ...learner }: ParamsOf<typeof params>): Pipeline<string, Label> {
  return Tokenizer({ split: 'whitespace' })
    .andThen(TermFrequency({ weighting: 'presence' }))
    .andThen(CommonSparseFeatures({ features }))
    .andThen(fewSteps(learner));
}

export const bagOfWords: Recipe = defineRecipe({
  name: 'bag-of-words',
  summary: 'Logistic regression on which words a text holds. The baseline that other text recipes must beat.',
  accepts: ['text'],
  params,
  build,
});

export const lowercaseBagOfWords: Recipe = defineRecipe({
  name: 'lowercase-bag-of-words',
  summary: '`bag-of-words` that takes no notice of capitals.',
  accepts: ['text'],
  params,
  build: (given) => LowerCase().andThen(build(given)),
});
