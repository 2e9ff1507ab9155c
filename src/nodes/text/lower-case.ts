import { defineTransformer } from '../../core/define.js';

export const LowerCase = defineTransformer({
  kind: 'LowerCase',
  summary: 'Turns capitals into small letters, by the same Unicode rules in every locale.',
  input: 'text',
  output: 'text',
  cost: () => 2000,
  item: (text) => text.toLowerCase(),
});
