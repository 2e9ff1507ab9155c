import { z } from 'zod';
import { id, jsonObject } from './common.js';
import { jobRequest } from './jobs.js';
import { dataShape } from './shape.js';

export const planRequest = z
  .strictObject({
    ...jobRequest.partial().shape,
    dataset: id.optional().describe('Plan for this stored data set'),
    input: dataShape.optional().describe('Plan for items of this shape, in place of `dataset`'),
    rows: z.int32().min(1).optional().describe('Without `dataset`: how many items; 10,000 by default'),
    classes: z.int().min(2).optional().describe('Without `dataset`: how many classes; 10 by default'),
  })
  .meta({
    id: 'PlanRequest',
    description: 'The body of POST /jobs, with every field optional',
    examples: [{ recipe: 'linear', input: { kind: 'vector', width: 784 }, rows: 60000 }],
  });

const planNode = z.object({
  id: z.int(),
  node: z.string(),
  params: jsonObject,
  inputs: z.array(z.int()).readonly(),
  shape: z.string().describe('What it gives'),
  trainingOnly: z.boolean(),
  fit: z
    .object({
      on: z.int().describe('The node whose rows it learns from'),
      rows: z.number(),
      bytes: z.number(),
      note: z.string().optional(),
      remedy: z.string().optional(),
    })
    .optional(),
  cacheBytes: z.number().optional(),
});

export const plan = z
  .object({
    valid: z.literal(true).describe('A pipeline that does not fit together gets a 422'),
    input: dataShape.optional().describe('The shape that it was planned for'),
    candidates: z.int().describe('How many points the grid has. The plan is that of the largest'),
    nodes: z
      .array(planNode)
      .readonly()
      .describe('After the optimizer. Empty for `auto`, which chooses as it runs'),
    peakBytes: z.number().describe('An estimate'),
    memoryBytes: z.number().describe('What a job may use'),
    refusal: z.string().optional().describe('Set when a job would be refused for its memory: what to lower'),
    text: z.string(),
    mermaid: z.string(),
    warnings: z.array(z.string()).describe('What was assumed'),
  })
  .meta({
    id: 'Plan',
    description: 'What would run',
    examples: [
      {
        valid: true,
        input: { kind: 'vector', width: 784 },
        candidates: 1,
        nodes: [{ id: 0, node: 'input', params: {}, inputs: [], shape: 'vector 784', trainingOnly: false }],
        peakBytes: 21000000,
        memoryBytes: 6000000000,
        text: '0  input  vector 784\n...',
        mermaid: 'flowchart TD\n  n0["input<br>vector 784"]\n...',
        warnings: ['No data set was given, so the plan assumes 60000 items of vector 784 in 10 classes.'],
      },
    ],
  });
