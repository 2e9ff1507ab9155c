import { z } from 'zod';
import {
  flag,
  id,
  modelName,
  offsetQuery,
  pageOf,
  pageQuery,
  timestamp,
  versionNumber,
  warnings,
} from './common.js';
import { datasetOptions, split } from './datasets.js';
import { EXAMPLE } from './examples.js';
import { itemContent, rowNumber } from './items.js';
import { idempotencyHeaders } from './jobs.js';
import { metrics, scores } from './metrics.js';

const sample = z.number().gt(0).max(1).describe('Evaluate on this share of the items, stratified by label');
const seed = z.int().describe('Seeds the sample; 0 by default');

export const evaluateRequest = z
  .strictObject({
    dataset: id,
    split: split.optional().describe('`test` by default, if the data set has such a part'),
    sample: sample.optional(),
    seed: seed.optional(),
  })
  .meta({ id: 'EvaluateRequest', examples: [{ dataset: EXAMPLE.dataset }] });

export const evaluateOptions = z.object({
  ...datasetOptions.shape,
  sample: z.coerce.number().pipe(sample).optional().describe(`${sample.description}`),
  seed: z.coerce.number().pipe(seed).optional().describe(`${seed.description}`),
});

export const evaluateHeaders = z.looseObject({
  'idempotency-key': idempotencyHeaders.shape['idempotency-key'].describe(
    'For a job on a stored data set: a retry gets the same job',
  ),
  prefer: z.string().optional().describe('`respond-async` makes the evaluation a job'),
});

export const evaluationsQuery = z.object({
  ...pageQuery.shape,
  model: modelName.optional(),
  version: z.coerce.number().pipe(versionNumber).optional(),
  dataset: id.optional(),
});

const subject = {
  id: z.string(),
  model: z.string(),
  version: z.int(),
  dataset: z.string().nullable().describe('The data set that holds its items'),
  split,
  createdAt: timestamp,
};
const SUMMARY = {
  id: EXAMPLE.evaluation,
  model: 'tickets',
  version: 1,
  dataset: EXAMPLE.dataset,
  split: 'train',
  createdAt: EXAMPLE.time,
  ...EXAMPLE.scores,
};

export const evaluationSummary = z
  .object({ ...subject, ...scores.shape })
  .meta({ id: 'EvaluationSummary', examples: [SUMMARY] });

export const evaluation = z.object({ ...subject, ...metrics.shape, warnings }).meta({
  id: 'Evaluation',
  description: 'How a version did on labelled items',
  examples: [
    {
      ...SUMMARY,
      labels: ['billing', 'shipping'],
      confusion: [
        [2, 0],
        [1, 1],
      ],
      perClass: {
        billing: { precision: 0.667, recall: 1, f1: 0.8, support: 2 },
        shipping: { precision: 1, recall: 0.5, f1: 0.667, support: 2 },
      },
      topK: { 1: 0.75, 2: 1 },
      unknownLabels: {},
      warnings: [],
    },
  ],
});

export const examplesQuery = z.object({
  ...offsetQuery.shape,
  actual: z.string().optional().describe('Only the items with this label'),
  predicted: z.string().optional().describe('Only the items that were given this label'),
  mistakes: flag.optional().describe('`true` for the wrong answers only, `false` for the right ones'),
});

export const example = z
  .object({
    row: rowNumber,
    actual: z
      .string()
      .nullable()
      .describe('Null if the model does not know the label and the data set is gone'),
    predicted: z.string(),
    score: z.number().describe('Of the predicted label'),
    ...itemContent.shape,
  })
  .meta({
    id: 'Example',
    description: 'An evaluated item. Its content is left out once its data set is deleted',
    examples: [
      { row: 3, actual: 'shipping', predicted: 'billing', score: 0.61, text: 'What does delivery cost?' },
    ],
  });

export const examplePage = pageOf(example)
  .extend({ total: z.int().describe('How many items pass the filter') })
  .meta({ description: 'A page', examples: [{ items: example.meta()?.examples, next: null, total: 1 }] });
