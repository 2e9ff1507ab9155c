import { z } from 'zod';
import { defineTransformer, sameShape } from '../../core/define.js';
import { expectLength } from '../../core/step.js';

export const Adder = defineTransformer({
  kind: 'Adder',
  summary: 'x + offset.',
  input: 'vector',
  output: 'vector',
  params: { offset: z.array(z.number()).describe('A number for each column') },
  shape({ input, params }) {
    expectLength('offset', params.offset, input.width);
    return sameShape({ input });
  },
  item: (vector, { params }) => vector.map((value, column) => value + params.offset[column]),
  tensor: (program, rows, { params }) =>
    program.binary('add', rows, program.constant(Float32Array.from(params.offset))),
});
