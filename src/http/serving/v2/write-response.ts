import type { FastifyReply } from 'fastify';
import { bytesOfArray } from '../../../core/data/tensor-file.js';
import type { Answer } from '../../../serving/index.js';
import { rounded } from '../../../serving/ranking.js';
import { encodeStrings } from './datatypes.js';
import { HEADER_LENGTH } from './read-request.js';
import type { InferenceRequest, InferenceResponse, TensorMetadata } from './schemas.js';

type Output = NonNullable<InferenceRequest['outputs']>[number];
const ALL_OUTPUTS: Output[] = [{ name: 'label' }, { name: 'scores' }];

export function outputTensors(rows: number, labels: number): Record<Output['name'], TensorMetadata> {
  return {
    label: { name: 'label', datatype: 'BYTES', shape: [rows] },
    scores: { name: 'scores', datatype: 'FP32', shape: [rows, labels] },
  };
}

export function sendResponse(reply: FastifyReply, request: InferenceRequest, answer: Answer): FastifyReply {
  const { predictions, scores } = answer;
  const labels = predictions.map(({ label }) => label);
  const tensors = outputTensors(labels.length, scores.length / labels.length);
  const binaries: Uint8Array[] = [];
  const outputs = (request.outputs?.length ? request.outputs : ALL_OUTPUTS).map(({ name, parameters }) => {
    if (!(parameters?.binary_data ?? request.parameters?.binary_data_output))
      return { ...tensors[name], data: name === 'label' ? labels : Array.from(scores, rounded) };
    const binary = name === 'label' ? encodeStrings(labels) : bytesOfArray(scores);
    binaries.push(binary);
    return { ...tensors[name], parameters: { binary_data_size: binary.length } };
  });
  const response: InferenceResponse = {
    model_name: answer.model,
    model_version: String(answer.version),
    id: request.id,
    outputs,
  };
  if (binaries.length === 0) return reply.send(response);
  const json = Buffer.from(JSON.stringify(response));
  return reply
    .header(HEADER_LENGTH, json.length)
    .type('application/octet-stream')
    .send(Buffer.concat([json, ...binaries]));
}
