import { z } from 'zod';
import { bytes, versionNumber } from '../schemas/common.js';

const DEFAULT_TOP = 5;

export const predictQuery = z.object({
  top: z.coerce.number().int().min(1).default(DEFAULT_TOP).describe('How many of the best labels to list'),
  explain: z
    .stringbool()
    .default(false)
    .describe('`true` adds the words, columns or regions that drove the answer'),
});

const instance = z.object({
  text: z.string().optional(),
  vector: z.array(z.number()).optional(),
  sparse: z
    .object({ indices: z.array(z.int().min(0)), values: z.array(z.number()) })
    .optional()
    .describe('A vector by its non-zeros. Indices start at 0'),
  record: z.record(z.string(), z.unknown()).optional().describe("A table's row, by column name"),
  image: z.string().optional().describe("A picture's file in base64"),
});

export const fileBodies = {
  'text/plain': z.string().meta({ examples: ['I was charged twice'] }),
  'image/*': bytes('A picture of any size', '<the bytes of photo.jpg>'),
  'multipart/form-data': z
    .object({ file: z.array(bytes('A picture or a text file', '<the bytes of photo.jpg>')) })
    .meta({ examples: [{ file: ['<the bytes of photo.jpg>'] }] }),
};

export const predictRequest = instance.extend({ instances: z.array(instance).min(1).optional() }).meta({
  id: 'PredictRequest',
  description: 'Exactly one of these',
  examples: [{ text: 'I was charged twice' }],
});

const size = { width: z.int(), height: z.int() };
const feature = z.object({
  feature: z.string().describe('A word, a column or a place, for people'),
  column: z
    .union([z.string(), z.int()])
    .optional()
    .describe("A column's name, or a position in a vector from 0"),
  region: z
    .object({ x: z.int(), y: z.int(), ...size })
    .optional()
    .describe("In pixels of the model's input"),
});

const explanation = z
  .object({
    method: z.enum(['linear', 'paths', 'occlusion']),
    score: z.number().describe("The label's score before any calibration"),
    baseline: z.number().optional().describe('With the contributions and `rest`, it adds up to `score`'),
    contributions: z
      .array(feature.extend({ contribution: z.number() }))
      .readonly()
      .describe('The 64 largest in size'),
    rest: z.number().optional().describe('The sum of the contributions that are not listed'),
    image: z.object(size).optional().describe('The size that regions refer to'),
  })
  .meta({ id: 'PredictionExplanation' });

const prediction = z
  .object({
    label: z.string(),
    top: z.array(z.object({ label: z.string(), score: z.number() })).readonly(),
    explanation: explanation.optional(),
  })
  .meta({ id: 'Prediction' });

const version = z.object({ model: z.string(), version: versionNumber });
const answer = version.extend({
  scoreKind: z.enum(['probability', 'margin']).describe('Probabilities add up to 1; margins have any size'),
});

export const predictResponse = z
  .union([answer.extend(prediction.shape), answer.extend({ predictions: z.array(prediction).readonly() })])
  .meta({
    id: 'PredictResponse',
    description: 'One prediction, or `predictions` for `instances` and for several files',
    examples: [
      {
        model: 'tickets',
        version: 1,
        scoreKind: 'probability',
        label: 'billing',
        top: [
          { label: 'billing', score: 0.93 },
          { label: 'shipping', score: 0.07 },
        ],
      },
    ],
  });

export const insightsQuery = z.object({
  limit: z.coerce
    .number()
    .int()
    .min(1)
    .max(1000)
    .default(20)
    .describe('The most entries in each ranked list'),
});

export const insights = version
  .extend({
    selection: z
      .object({
        of: z.int().describe('How many features there were'),
        columns: z.array(z.int()).readonly().describe('The positions of the kept ones, from 0'),
        names: z.array(z.string()).readonly().optional(),
      })
      .optional()
      .describe('What feature selection kept'),
    importances: z
      .array(feature.extend({ importance: z.number() }))
      .readonly()
      .optional()
      .describe("For trees: each feature's share of the fall in impurity"),
    topFeatures: z
      .array(
        z.object({ label: z.string(), features: z.array(feature.extend({ weight: z.number() })).readonly() }),
      )
      .readonly()
      .optional()
      .describe('For linear models: the words or columns that speak most for each label'),
    filters: z
      .object({ count: z.int(), size: z.int(), images: z.array(z.string()).describe('PNG files in base64') })
      .optional()
      .describe("For convolutions: the first of the model's filters"),
  })
  .meta({
    id: 'Insights',
    description: 'What the model has learnt. Each part is there when the model has it',
    examples: [
      {
        model: 'tickets',
        version: 1,
        topFeatures: [{ label: 'billing', features: [{ feature: 'charged', weight: 0.8 }] }],
      },
    ],
  });

const requests = z.int().describe('How many it was given');

export const rollout = version
  .extend({
    alias: z.string(),
    requests,
    canary: z.object({ version: versionNumber, share: z.number(), requests }).nullable(),
    shadow: z
      .object({
        version: versionNumber,
        agreed: z.int().describe('Instances to which it gave the label that the caller got'),
        disagreed: z.int(),
        failed: z.int(),
        skipped: z.int().describe('Not mirrored, as it had fallen behind'),
        agreement: z.number().nullable().describe('agreed / (agreed + disagreed); null before the first'),
      })
      .nullable(),
  })
  .meta({
    id: 'Rollout',
    description: "This replica's counts, since the alias last changed",
    examples: [
      {
        model: 'tickets',
        alias: 'production',
        version: 1,
        requests: 90,
        canary: { version: 2, share: 0.1, requests: 10 },
        shadow: { version: 3, agreed: 97, disagreed: 3, failed: 0, skipped: 0, agreement: 0.97 },
      },
    ],
  });
