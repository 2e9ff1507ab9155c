import { z } from 'zod';
import { trainRequestSchema } from '../../recipes/train-request.js';
import { JOB_STATES } from '../../store/repositories/job-rows.js';
import { id, jsonObject, modelName, pageQuery, timestamp, warnings } from './common.js';
import { EXAMPLE } from './examples.js';
import { trainingMetrics } from './metrics.js';
import { trainingRecord } from './models.js';

const state = z.enum(JOB_STATES);
const kind = z.enum(['training', 'evaluation']);

export const jobRequest = z
  .strictObject({
    model: modelName,
    dataset: id.describe('The id of the data set to train on'),
    testDataset: id.optional().describe('The id of a data set to score the new version on'),
    ...trainRequestSchema.shape,
    promote: z
      .union([z.boolean(), z.literal('if-better')], 'must be true, false or "if-better"')
      .optional()
      .describe("Whether `production` moves to the new version. A model's first version always gets it"),
  })
  .meta({ id: 'JobRequest', examples: [{ model: 'tickets', dataset: EXAMPLE.dataset }] });

export const idempotencyHeaders = z.looseObject({
  'idempotency-key': z
    .string()
    .min(1)
    .max(1000)
    .optional()
    .describe('A retry with the same key and body gets the same job'),
});

export const jobsQuery = z.object({
  ...pageQuery.shape,
  state: state.optional(),
  kind: kind.optional(),
  model: modelName.optional(),
});

const result = z
  .object({
    model: z.string(),
    version: z.int(),
    ...trainingRecord.omit({ pipeline: true }).partial().shape,
    metrics: z.object(trainingMetrics.partial().shape),
    warnings,
    evaluation: z
      .string()
      .optional()
      .describe('The id of the evaluation behind `metrics.test`, or else `metrics.validation`'),
    promoted: z.boolean().optional().describe('Whether `production` moved to the new version'),
    comparison: z
      .object({ version: z.int(), accuracy: z.number(), newAccuracy: z.number() })
      .optional()
      .describe('For `if-better`: the version that was in production, and both accuracies'),
  })
  .meta({
    id: 'JobResult',
    description: 'That of an evaluation has `metrics.test`, and nothing of training',
  });

const QUEUED = {
  id: EXAMPLE.job,
  kind: 'training',
  model: 'tickets',
  state: 'queued',
  progress: { stage: 'queued', fraction: 0 },
  error: null,
  result: null,
  request: { model: 'tickets', dataset: EXAMPLE.dataset },
  attempts: 0,
  createdAt: EXAMPLE.time,
  startedAt: null,
  finishedAt: null,
};

export const job = z
  .object({
    id: z.string(),
    kind,
    model: z.string(),
    state,
    progress: z.object({ stage: z.string(), fraction: z.number() }),
    error: z.string().nullable().describe('Why it failed: the cause and the remedy'),
    errorCode: z.string().optional().describe('As the `code` of a problem'),
    result: result.nullable(),
    request: jsonObject,
    attempts: z.int().describe('How often it has been started'),
    createdAt: timestamp,
    startedAt: timestamp.nullable(),
    finishedAt: timestamp.nullable(),
  })
  .meta({ id: 'Job', description: 'A job', examples: [QUEUED] });

export const jobEvents = z.unknown().meta({
  type: 'string',
  description: 'The job as it is now, and again at each change. The stream ends with the job',
  examples: [`data: ${JSON.stringify(QUEUED)}\n\n`],
});
