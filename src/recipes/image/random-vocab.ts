import { deriveSeed } from '../../core/random.js';
import { RandomFilters } from '../../nodes/image/random-filters.js';
import { defineRecipe, type Recipe } from '../recipe.js';
import { vocabularyParams, vocabularyPipeline } from './vocabulary.js';

export const randomVocab: Recipe = defineRecipe({
  name: 'random-vocab',
  summary:
    'Least squares on pooled responses to random filters. It shows what patch-vocab gains by learning them.',
  accepts: ['image'],
  params: vocabularyParams,
  build(params, { input, seed }) {
    const { filters, patchSize } = params;
    return vocabularyPipeline(RandomFilters({ filters, patchSize, seed: deriveSeed(seed) }), params, input);
  },
});
