import { z } from 'zod';
import type { Shape } from '../core/data/shape.js';

const size = z.int().min(1);
const names = z.array(z.string());

export const shapeSchema: z.ZodType<Shape> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('image'), height: size, width: size, channels: size }),
  z.object({
    kind: z.literal('vector'),
    width: z.int().min(0),
    nonZeros: z.number().min(0).optional(),
    classes: names.optional(),
    scores: z.enum(['probability', 'margin']).optional(),
  }),
  z.object({
    kind: z.literal('table'),
    columns: z.array(z.object({ name: z.string(), type: z.enum(['number', 'category', 'text']) })),
  }),
  z.object({ kind: z.literal('label'), classes: names }),
  z.object({ kind: z.literal('list'), parts: z.array(z.lazy(() => shapeSchema)) }),
  z.object({ kind: z.enum(['text', 'tokens', 'terms', 'any']) }),
]);
