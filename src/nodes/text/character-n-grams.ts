import { defineTransformer } from '../../core/define.js';
import { lengthParam, runsOf, runsShape } from './n-grams.js';

export const CharacterNGrams = defineTransformer({
  kind: 'CharacterNGrams',
  summary:
    'Every run of `min` to `max` characters, with one space for each stretch of white space and at both ends. For names, codes and misspelt text.',
  input: 'text',
  output: 'tokens',
  params: {
    min: lengthParam.default(2).describe('The fewest characters in a run'),
    max: lengthParam.default(4).describe('The most characters in a run'),
  },
  shape: runsShape,
  cost: () => 1_000_000,
  item: (text, { params }) => runsOf([...` ${text} `.replace(/\s+/g, ' ')], params, ''),
});
