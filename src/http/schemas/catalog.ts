import { z } from 'zod';
import { jsonObject } from './common.js';
import { dataKind } from './shape.js';

const params = jsonObject.describe('The JSON Schema of its parameters');

export const recipe = z
  .object({ name: z.string(), summary: z.string(), accepts: z.array(dataKind), params })
  .meta({
    id: 'Recipe',
    examples: [
      {
        name: 'linear',
        summary: 'Least squares on the numbers as they are.',
        accepts: ['image', 'vector'],
        params: { type: 'object', properties: { lambda: { type: 'number', default: 1 } } },
      },
    ],
  });

export const node = z
  .object({
    name: z.string(),
    role: z.enum(['transformer', 'estimator', 'expander']),
    summary: z.string(),
    input: z.string().describe('The kind that it takes'),
    output: z.string().describe('The kind that it gives'),
    needsLabels: z.boolean(),
    params,
  })
  .meta({
    id: 'Node',
    examples: [
      {
        name: 'LowerCase',
        role: 'transformer',
        summary: 'Puts text in lower case.',
        input: 'text',
        output: 'text',
        needsLabels: false,
        params: { type: 'object', properties: {} },
      },
    ],
  });
