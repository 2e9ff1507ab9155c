import { z } from 'zod';

/** One of these is set, by the data set's kind. */
export const itemContent = z.object({
  text: z.string().optional(),
  record: z.record(z.string(), z.union([z.number(), z.string(), z.null()])).optional(),
  vector: z.array(z.number()).optional(),
  sparse: z
    .object({ width: z.int(), indices: z.array(z.int()), values: z.array(z.number()) })
    .optional()
    .describe('In place of `vector`, for sparse rows too wide to write out. Indices start at 0'),
  image: z.string().optional().describe('A PNG in base64, as /predict takes it'),
});

export const rowNumber = z.int().describe('The position in the data set, from 0');

export const item = z
  .object({ row: rowNumber, label: z.string(), ...itemContent.shape })
  .meta({ id: 'Item', examples: [{ row: 0, label: 'billing', text: 'I was charged twice' }] });
