import { z } from 'zod';
import { deriveSeed } from '../../core/random.js';
import { ImageVectorizer, LearnedFilters, Sampler, Windower } from '../../nodes/image/index.js';
import { epsilon } from '../../nodes/image/whitening.js';
import { defineRecipe, type Recipe } from '../recipe.js';
import { vocabularyParams, vocabularyPipeline } from './vocabulary.js';

export const patchVocab: Recipe = defineRecipe({
  name: 'patch-vocab',
  summary:
    'Least squares on pooled responses to filters drawn from whitened training patches. The most accurate recipe for images.',
  accepts: ['image'],
  params: {
    ...vocabularyParams,
    whiten: z.boolean().default(true).describe('Whiten the patches'),
    epsilon: epsilon
      .unwrap()
      .default(0.3)
      .describe('Added to the eigenvalues, so that whitening does not amplify noise'),
  },
  build(params, { input, seed }) {
    const { filters, whiten, epsilon } = params;
    const patches = Windower({ size: params.patchSize })
      .andThen(ImageVectorizer())
      .andThen(Sampler({ seed: deriveSeed(seed, 0) }));
    const convolver = LearnedFilters({ filters, whiten, epsilon, seed: deriveSeed(seed, 1) }).fitOn(patches);
    return vocabularyPipeline(convolver, params, input);
  },
});
