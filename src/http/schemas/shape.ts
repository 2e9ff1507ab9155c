import { z } from 'zod';

const size = z.int32().min(1);

/** The shapes that a data set or a model's input can have. */
export const dataShape = z
  .discriminatedUnion('kind', [
    z.object({ kind: z.literal('image'), height: size, width: size, channels: size }),
    z.object({ kind: z.literal('text') }),
    z.object({
      kind: z.literal('vector'),
      width: size,
      nonZeros: z.number().min(0).optional().describe('For sparse rows: about how many non-zeros each has'),
    }),
    z.object({
      kind: z.literal('table'),
      columns: z.array(z.object({ name: z.string(), type: z.enum(['number', 'category', 'text']) })),
    }),
  ])
  .meta({ id: 'Shape', description: 'What one item is' });

export type DataShape = z.output<typeof dataShape>;
export const columnNames = z
  .array(z.string())
  .optional()
  .describe('When the file named its columns: the keys of a `record`, in the order of a `vector`');
export const dataKind = z.enum(['image', 'text', 'vector', 'table']);
