import { z } from 'zod';
import { id, offsetQuery, timestamp, warnings } from './common.js';
import { EXAMPLE } from './examples.js';
import { columnNames, dataKind, dataShape } from './shape.js';
import { loadOptions } from './uploads.js';

const MOST_ROWS = 1000;

export const datasetOptions = z.object({
  name: z.string().max(200).optional().describe("The first file's name by default"),
  ...loadOptions.shape,
});

export const split = z
  .enum(['train', 'test'])
  .describe('`train` is the whole data set, unless it came with a test part');

const summary = z.object({
  count: z.int(),
  labels: z.record(z.string(), z.int()).describe('How many items have each label'),
  hash: z.string().describe('Equal for equal items with equal labels'),
});

export const dataset = z
  .object({
    id: z.string(),
    name: z.string(),
    kind: dataKind,
    ...summary.shape,
    warnings,
    shape: dataShape,
    columns: columnNames,
    format: z.string().optional().describe('The format that it was read from'),
    test: summary.optional().describe("An archive's `test/` folder, which is kept apart"),
    createdAt: timestamp,
  })
  .meta({
    id: 'Dataset',
    description: 'A data set',
    examples: [
      {
        id: EXAMPLE.dataset,
        name: 'tickets',
        kind: 'text',
        count: 9,
        labels: { account: 3, billing: 3, shipping: 3 },
        hash: EXAMPLE.hash,
        warnings: [],
        shape: { kind: 'text' },
        format: 'csv',
        createdAt: EXAMPLE.time,
      },
    ],
  });

export const splitQuery = z.object({ split: split.default('train') });

export const itemsQuery = z.object({
  ...offsetQuery.shape,
  ...splitQuery.shape,
  label: z.string().optional().describe('Only the items with this label'),
  rows: z
    .string()
    .regex(
      new RegExp(`^\\d{1,9}(,\\d{1,9}){0,${MOST_ROWS - 1}}$`),
      `must be up to ${MOST_ROWS} row numbers with commas between them`,
    )
    .optional()
    .describe('These rows in this order, such as `4,0,17`, whatever their label'),
});

export const itemParams = z.object({
  id,
  row: z.coerce
    .number()
    .int()
    .min(0)
    .max(2 ** 31 - 1),
});

const column = z.array(z.number());

export const statistics = z
  .object({
    columns: z
      .array(z.string())
      .optional()
      .describe('Their names, if any. Of a table: the columns of numbers, whose empty cells do not count'),
    mean: column,
    variance: column.describe('The sample variance'),
    min: column,
    max: column,
    nonZeros: column,
  })
  .meta({
    id: 'Statistics',
    description: 'A value for each column, or for each pixel and channel',
    examples: [{ mean: [2.5, 0], variance: [1.67, 0], min: [1, 0], max: [4, 0], nonZeros: [4, 0] }],
  });
