import { denseBatch } from '../../core/data/batch.js';
import { numbersPerItem } from '../../core/data/shape.js';
import { defineTransformer } from '../../core/define.js';

export const ImageVectorizer = defineTransformer({
  kind: 'ImageVectorizer',
  summary: 'The pixels as one vector: row by row, with the channels of a pixel side by side.',
  input: 'image',
  output: 'vector',
  columns: 'each',
  shape: ({ input }) => ({ kind: 'vector', width: numbersPerItem(input) }),
  batch:
    ({ input }) =>
    ({ count, data }) =>
      denseBatch(count, numbersPerItem(input), data instanceof Float32Array ? data : new Float32Array(data)),
});
