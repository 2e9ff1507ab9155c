import { z } from 'zod';
import { alias } from './aliases.js';
import { bytes, flag, jsonObject, timestamp, warnings } from './common.js';
import { EXAMPLE } from './examples.js';
import { searchReport, trainingMetrics } from './metrics.js';
import { columnNames, dataShape } from './shape.js';

export const pipeFile = bytes('A `.pipe` file', '(the bytes of tickets.pipe)');

export const importOptions = z.object({
  promote: flag.optional().describe("Move `production` to it. A model's first version always gets it"),
});

export const deleteQuery = z.object({
  all: flag.optional().describe('With a bare name: delete the whole model, with its versions and aliases'),
});

/** What training records. An imported file may have none of it. */
export const trainingRecord = z.object({
  recipe: z.string().nullable().describe('Null for a JSON pipeline'),
  params: jsonObject.describe('With the defaults filled in, and the values that tuning chose'),
  seed: z.int(),
  pipeline: z
    .object({ steps: z.array(z.unknown()).readonly() })
    .describe('Its graph, as POST /jobs takes it'),
  rows: z.int().describe('How many items it was trained on'),
  metrics: trainingMetrics,
  search: searchReport.optional(),
  timings: z.record(z.string(), z.number()).describe('In seconds'),
  warnings,
});

export const version = z
  .object({
    model: z.string(),
    version: z.int(),
    aliases: z.array(z.string()).readonly(),
    input: dataShape,
    columns: columnNames,
    labels: z.array(z.string()).readonly(),
    ...trainingRecord.partial().shape,
    dataset: z
      .object({ id: z.string(), hash: z.string() })
      .optional()
      .describe('What it was trained on, which may have been deleted since'),
    job: z.string().nullable().describe('The job that trained it; null for an import'),
    bytes: z.int().describe('The size of its `.pipe` file'),
    sha256: z.string().describe('The hash of its `.pipe` file'),
    createdAt: timestamp,
  })
  .meta({
    id: 'Version',
    description: 'A version of a model',
    examples: [
      {
        model: 'tickets',
        version: 1,
        aliases: ['production'],
        input: { kind: 'text' },
        labels: ['billing', 'shipping'],
        recipe: 'tfidf',
        seed: 0,
        metrics: { train: EXAMPLE.scores },
        dataset: { id: EXAMPLE.dataset, hash: EXAMPLE.hash },
        job: EXAMPLE.job,
        bytes: 5120,
        sha256: EXAMPLE.hash,
        createdAt: EXAMPLE.time,
      },
    ],
  });

export const model = z
  .object({
    name: z.string(),
    latest: z.int().describe('The newest version'),
    versions: z.array(z.int()),
    aliases: z.array(alias).readonly(),
    updatedAt: timestamp,
  })
  .meta({
    id: 'Model',
    examples: [
      {
        name: 'tickets',
        latest: 2,
        versions: [1, 2],
        aliases: alias.meta()?.examples,
        updatedAt: EXAMPLE.time,
      },
    ],
  });
