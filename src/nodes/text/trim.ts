import { defineTransformer } from '../../core/define.js';

export const Trim = defineTransformer({
  kind: 'Trim',
  summary: 'Removes the white space at both ends of a text.',
  input: 'text',
  output: 'text',
  cost: () => 10,
  item: (text) => text.trim(),
});
