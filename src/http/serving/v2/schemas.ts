import { z } from 'zod';
import { jsonObject, modelName } from '../../schemas/common.js';
import { DATATYPES } from './datatypes.js';

const datatype = z.enum(DATATYPES);
const tensorData = z.array(z.unknown()).describe('Row by row, flat or nested');

export const modelParams = z.object({ name: modelName });
export const versionParams = modelParams.extend({
  version: modelName.meta({ description: 'A number, `latest` or an alias', examples: ['1'] }),
});

export const inferenceRequest = z
  .object({
    id: z.string().optional(),
    parameters: z.looseObject({ binary_data_output: z.boolean().optional() }).nullish(),
    inputs: z
      .array(
        z.object({
          name: z.string(),
          shape: z.array(z.int().min(0)).max(8),
          datatype,
          parameters: z.looseObject({ binary_data_size: z.int().min(0).optional() }).nullish(),
          data: tensorData.optional(),
        }),
      )
      .min(1),
    outputs: z
      .array(
        z.object({
          name: z.enum(['label', 'scores']),
          parameters: z.looseObject({ binary_data: z.boolean().optional() }).nullish(),
        }),
      )
      .max(2)
      .nullish(),
  })
  .meta({
    id: 'InferenceRequest',
    examples: [{ inputs: [{ name: 'text', shape: [1], datatype: 'BYTES', data: ['I was charged twice'] }] }],
  });
export type InferenceRequest = z.output<typeof inferenceRequest>;

const tensorMetadata = z.object({ name: z.string(), datatype, shape: z.array(z.int()) });
export type TensorMetadata = z.output<typeof tensorMetadata>;

export const inferenceResponse = z
  .object({
    model_name: z.string(),
    model_version: z.string(),
    id: z.string().optional(),
    outputs: z.array(
      tensorMetadata.extend({ parameters: jsonObject.optional(), data: tensorData.optional() }),
    ),
  })
  .meta({
    id: 'InferenceResponse',
    description: 'The label of each instance, and its score for each of the labels in the metadata',
    examples: [
      {
        model_name: 'tickets',
        model_version: '1',
        outputs: [
          { name: 'label', datatype: 'BYTES', shape: [1], data: ['billing'] },
          { name: 'scores', datatype: 'FP32', shape: [1, 2], data: [0.93, 0.07] },
        ],
      },
    ],
  });
export type InferenceResponse = z.output<typeof inferenceResponse>;

export const serverMetadata = z
  .object({ name: z.string(), version: z.string(), extensions: z.array(z.string()) })
  .meta({
    description: 'The server',
    examples: [{ name: 'lintel', version: '0.1.0', extensions: ['binary_tensor_data'] }],
  });

export const modelMetadata = z
  .object({
    name: z.string(),
    versions: z.array(z.string()),
    platform: z.string(),
    inputs: z.array(tensorMetadata),
    outputs: z.array(tensorMetadata),
    properties: z.object({
      version: z.string().describe('The version that is described'),
      labels: z.string().describe('A JSON array, in the order of `scores`'),
      scores: z.enum(['probability', 'margin']),
    }),
  })
  .meta({
    id: 'InferenceMetadata',
    description: "The model's tensors",
    examples: [
      {
        name: 'tickets',
        versions: ['1'],
        platform: 'lintel_pipe',
        inputs: [{ name: 'text', datatype: 'BYTES', shape: [-1] }],
        outputs: [
          { name: 'label', datatype: 'BYTES', shape: [-1] },
          { name: 'scores', datatype: 'FP32', shape: [-1, 2] },
        ],
        properties: { version: '1', labels: '["billing","shipping"]', scores: 'probability' },
      },
    ],
  });

export const live = z.object({ live: z.boolean() }).meta({ description: 'Live', examples: [{ live: true }] });
export const ready = z
  .object({ ready: z.boolean() })
  .meta({ description: 'Ready', examples: [{ ready: true }] });
export const modelReady = ready
  .extend({ name: z.string() })
  .meta({ description: 'The model is loaded', examples: [{ name: 'tickets', ready: true }] });

const inferenceError = z
  .object({ error: z.string(), code: z.string(), requestId: z.string() })
  .meta({ id: 'InferenceError', description: 'An error, as the Open Inference Protocol writes it' });

export function inferenceErrors(...statuses: number[]): Record<number, z.ZodType> {
  return Object.fromEntries(statuses.map((status) => [status, inferenceError]));
}
