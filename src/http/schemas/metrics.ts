import { z } from 'zod';

export const scores = z
  .object({
    count: z.int(),
    accuracy: z.number(),
    error: z.number(),
    macroF1: z.number(),
    weightedF1: z.number(),
    rocAuc: z.number().optional().describe('For two classes, when the data has both'),
  })
  .meta({ id: 'Scores' });

const classMetrics = z.object({
  precision: z.number(),
  recall: z.number(),
  f1: z.number(),
  support: z.int(),
});

const thresholdPoint = z.object({
  threshold: z.number(),
  precision: z.number(),
  recall: z.number(),
  falsePositiveRate: z.number(),
});

export const metrics = z.object({
  ...scores.shape,
  labels: z.array(z.string()).readonly().describe("The model's labels"),
  confusion: z
    .array(z.array(z.int()).readonly())
    .readonly()
    .describe('`confusion[actual][predicted]`, over all of `labels`'),
  perClass: z.record(z.string(), classMetrics),
  topK: z.record(z.string(), z.number()).describe('By k: the share of items whose label is among the k best'),
  unknownLabels: z
    .record(z.string(), z.int())
    .describe('How often each label that the model does not know occurs. These items count as errors'),
  binary: z
    .object({ positive: z.string(), rocAuc: z.number(), thresholds: z.array(thresholdPoint).readonly() })
    .optional()
    .describe('For two classes'),
});

export const trainingMetrics = z
  .object({
    train: scores.describe('On a sample of the training rows'),
    test: scores.optional().describe('On the test set'),
    validation: scores
      .optional()
      .describe('On held-out training rows, by the same pipeline fitted without them'),
  })
  .meta({ id: 'TrainingMetrics' });

const candidate = z.object({
  name: z.string(),
  params: z.record(z.string(), z.unknown()),
  score: z
    .number()
    .nullable()
    .describe('On validation rows; null when it failed or was skipped, as `note` says'),
  seconds: z.number(),
  chosen: z.boolean(),
  note: z.string().optional(),
});

export const searchReport = z
  .object({
    metric: z.enum(['accuracy', 'macroF1', 'weightedF1']),
    validation: z.string().describe('How the candidates were validated'),
    candidates: z.array(candidate).readonly(),
    reason: z.string().describe('What was chosen and why'),
  })
  .meta({ id: 'SearchReport', description: 'How `tune` or `auto` chose the pipeline' });
