import { z } from 'zod';
import { defineTransformer } from '../../core/define.js';
import { classesOf } from './max-classifier.js';

export const TopK = defineTransformer({
  kind: 'TopK',
  summary: 'The labels of the k largest scores, best first.',
  input: 'vector',
  output: 'tokens',
  params: { k: z.int().min(1).default(5).describe('How many labels') },
  item(scores, { params, input }) {
    const classes = classesOf(input);
    const ranked = Array.from(scores.keys()).sort((a, b) => scores[b] - scores[a]);
    return ranked.slice(0, params.k).map((column) => classes[column]);
  },
});
