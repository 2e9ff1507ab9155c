import { z } from 'zod';

const gridSchema = z
  .record(z.string(), z.array(z.unknown()).min(1))
  .describe(
    'The values to try, by recipe parameter (`maxDepth`) or by node and parameter (`LeastSquares.lambda`)',
  );
const share = z.number().gt(0).max(1);

export const tuneSchema = z.union(
  [
    z.strictObject({
      grid: gridSchema,
      folds: z
        .int()
        .min(2)
        .max(50)
        .optional()
        .describe(
          'Use k-fold validation. The default is one hold-out split, or 5 folds for under 1,000 rows',
        ),
      holdout: z
        .number()
        .gt(0)
        .lt(1)
        .optional()
        .describe('The share of the rows that validates; 0.2 by default'),
      metric: z
        .enum(['accuracy', 'macroF1', 'weightedF1'])
        .optional()
        .describe('What the best candidate has most of; accuracy by default'),
    }),
    gridSchema,
  ],
  'must give a list of values for each parameter, as in {"maxDepth": [5, 10]} or {"grid": {"maxDepth": [5, 10]}, "folds": 3}',
);

/** What to train. The HTTP route and the CLI take the same fields. */
export const trainRequestSchema = z.object({
  recipe: z.string().optional().describe('A name from GET /recipes; `auto` by default'),
  params: z.record(z.string(), z.unknown()).optional().describe("The recipe's parameters"),
  pipeline: z
    .unknown()
    .optional()
    .describe('A JSON pipeline, `{"steps": [...]}`, in place of `recipe` and `params`'),
  tune: tuneSchema.optional().describe('A grid to search, alone or with how to validate it'),
  sample: share.optional().describe('Train on this share of the rows, stratified by label'),
  seed: z.int().optional().describe('Seeds the sample, the splits and the recipe; 0 by default'),
  timeBudget: z
    .number()
    .positive()
    .optional()
    .describe('Seconds for `auto`; the same as `params.timeBudget`'),
});

export type TrainRequest = z.input<typeof trainRequestSchema>;
export type Tune = z.output<typeof tuneSchema>;
