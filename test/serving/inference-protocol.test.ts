import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { examplesOf } from '../support/examples.js';
import { switchModel, trained } from './models.js';
import { pngOf, startService } from './service.js';

const SPEC = join(process.env.LINTEL_TEST_DATA ?? 'missing', '..', 'specs', 'open_inference_rest.yaml');
const { items: images } = examplesOf('image', 2);
const pixels = images.flatMap(({ data }) => [...data]);
const tensor = (name, datatype, shape, data) => ({ name, datatype, shape, data });
const TEXT = tensor('text', 'BYTES', [2], ['tunnel', 'honey']);

let service;
beforeAll(async () => {
  service = await startService();
  await service.add('text', await trained('text', 'text-svm'));
  await service.add('image', await trained('image', 'linear-pixels'));
  await service.add('table', await trained('table', 'decision-tree'));
  await service.add('vector', await switchModel(['ant', 'bee']));
});
afterAll(() => service.close());

const infer = (model, ...inputs) => service.api.post(`/v2/models/${model}/infer`).send({ id: 'a1', inputs });

function elements(list) {
  return Buffer.concat(
    list
      .map((element) => Buffer.from(element))
      .flatMap((bytes) => [new Uint8Array(Uint32Array.of(bytes.length).buffer), bytes]),
  );
}

/** As Triton's client sends it: no Content-Type, and binary outputs. */
async function inferBinary(model, inputs, request = { parameters: { binary_data_output: true } }) {
  const headers = inputs.map(({ data, ...input }) => ({
    ...input,
    parameters: { binary_data_size: data.length },
  }));
  const json = Buffer.from(JSON.stringify({ ...request, inputs: headers }));
  const response = await fetch(`${service.url}/v2/models/${model}/infer`, {
    method: 'POST',
    headers: { 'inference-header-content-length': json.length },
    body: Buffer.concat([json, ...inputs.map(({ data }) => data)]),
  });
  const body = Buffer.from(await response.arrayBuffer());
  const length = Number(response.headers.get('inference-header-content-length') ?? body.length);
  return { status: response.status, ...JSON.parse(body.subarray(0, length)), binary: body.subarray(length) };
}

test.each([
  ['text', [TEXT]],
  ['text/versions/1', [{ ...TEXT, shape: [2, 1], data: [['tunnel'], ['honey']] }]],
  [
    'vector/versions/latest',
    [
      tensor(
        'x',
        'FP32',
        [2, 2],
        [
          [0, 0],
          [1, 0],
        ],
      ),
    ],
  ],
  ['vector', [tensor('x', 'BOOL', [2, 2], [false, false, true, false])]],
  ['image', [tensor('image', 'UINT8', [2, 12, 14, 3], pixels)]],
  [
    'table',
    [
      tensor('plan', 'BYTES', [2], ['basic', 'pro']),
      tensor('size', 'FP64', [2, 1], [0.5, 1.5]),
      tensor('note', 'BYTES', [2], [null, 'honey']),
    ],
  ],
])('%s infers from JSON tensors', async (model, inputs) => {
  expect((await infer(model, ...inputs)).body).toMatchObject({
    id: 'a1',
    model_version: '1',
    outputs: [{ name: 'label', shape: [2], data: ['ant', 'bee'] }, { name: 'scores' }],
  });
});

test('binary tensors go in and come out', async () => {
  const files = await Promise.all(images.map(pngOf));
  for (const [model, input] of [
    ['text', { ...TEXT, data: elements(TEXT.data) }],
    ['image', tensor('image', 'BYTES', [2], elements(files))],
    ['image', tensor('image', 'UINT8', [2, 12, 14, 3], Buffer.from(pixels))],
  ]) {
    expect((await inferBinary(model, [input])).binary.subarray(0, 14)).toEqual(elements(['ant', 'bee']));
  }
  const outputs = [{ name: 'scores', parameters: { binary_data: true } }, { name: 'label' }];
  for (const [type, numbers] of [
    ['FP32', Float32Array.of(-1.5, 0)],
    ['FP64', Float64Array.of(-1.5, 0)],
    ['FP16', Uint16Array.of(0xbe00, 0)],
  ]) {
    const answer = await inferBinary(
      'vector',
      [tensor('vector', type, [1, 2], Buffer.from(numbers.buffer))],
      { outputs },
    );
    expect(answer.outputs).toMatchObject([
      { shape: [1, 2], parameters: { binary_data_size: 8 } },
      { data: ['ant'] },
    ]);
    expect(answer.binary).toEqual(Buffer.from(Float32Array.of(1, -3).buffer));
  }
});

test('metadata gives the tensors, and the labels in the order of the scores', async () => {
  expect((await service.api.get('/v2/models/image')).body).toMatchObject({
    versions: ['1'],
    inputs: [{ name: 'image', datatype: 'UINT8', shape: [-1, 12, 14, 3] }],
    outputs: [{ name: 'label' }, { name: 'scores', shape: [-1, 3] }],
    properties: { labels: '["ant","bee","cat"]' },
  });
  for (const path of ['health/live', 'health/ready', 'models/text/ready', 'models/text/versions/1/ready'])
    await service.api.get(`/v2/${path}`).expect(200);
  await service.api.get('/v2/models/text/versions/2/ready').expect(404);
});

test.each([
  ['needs 3', () => infer('text', { ...TEXT, shape: [3] })],
  ['needs 1000000000000', () => infer('vector', tensor('x', 'FP32', [1e6, 1e6], [1]))],
  ['is empty', () => infer('text', { ...TEXT, shape: [0], data: [] })],
  ['must be a string', () => infer('text', { ...TEXT, data: [1, 2] })],
  ['datatype', () => infer('text', { ...TEXT, datatype: 'STRING' })],
  ['Send the input "vector" as FP32 [-1,2]', () => infer('vector', TEXT)],
  ['Send the input "image"', () => infer('image', tensor('image', 'UINT8', [2, 3, 12, 14], pixels))],
  ['2 inputs', () => infer('text', TEXT, TEXT)],
  [
    '"size" has the shape [1]',
    () => infer('table', tensor('plan', 'BYTES', [2], ['a', 'b']), tensor('size', 'FP64', [1], [1])),
  ],
  ['ends before', () => infer('text', { ...TEXT, parameters: { binary_data_size: 9 } })],
  [
    'Inference-Header-Content-Length',
    () => infer('text', TEXT).set('inference-header-content-length', '9999'),
  ],
  ['not valid JSON', () => service.api.post('/v2/models/text/infer')],
])('bad input is a 400 that says: %s', async (words, send) => {
  expect((await send().expect(400)).body.error).toContain(words);
});

test.each([
  ['is not 2 elements', 'text', { ...TEXT, data: Buffer.from([255, 255, 255, 255, 1]) }],
  ['take 8', 'vector', tensor('x', 'FP32', [2], Buffer.alloc(7))],
  ['finite', 'vector', tensor('x', 'FP32', [2], Buffer.alloc(8, 255))],
])('bad binary data is a 400 that says: %s', async (words, model, input) => {
  expect(await inferBinary(model, [input])).toMatchObject({
    status: 400,
    error: expect.stringContaining(words),
  });
});

test.skipIf(!existsSync(SPEC))('responses validate against the specification', async () => {
  const ajv = new Ajv({ strict: false }).addSchema(
    { components: parse(readFileSync(SPEC, 'utf8')).components },
    'spec',
  );
  const { api } = service;
  for (const [schema, send] of [
    ['metadata_server_response', () => api.get('/v2')],
    ['metadata_server_response', () => api.get('/v2/')],
    ...['text', 'image', 'table', 'vector/versions/1'].map((model) => [
      'metadata_model_response',
      () => api.get(`/v2/models/${model}`),
    ]),
    ['metadata_model_error_response', () => api.get('/v2/models/nothing')],
    ['inference_response', () => infer('text', TEXT)],
    ['inference_response', () => infer('vector/versions/1', tensor('x', 'INT32', [2], [1, 0]))],
    ['inference_response', () => infer('image', tensor('image', 'UINT8', [2, 12, 14, 3], pixels))],
    ['inference_error_response', () => infer('vector', TEXT)],
  ]) {
    ajv.validate(`spec#/components/schemas/${schema}`, (await send()).body);
    expect(ajv.errors, schema).toBeNull();
  }
});
