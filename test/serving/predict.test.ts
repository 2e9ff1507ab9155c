import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { predictResponse } from '../../src/http/serving/schemas.js';
import { examplesOf } from '../support/examples.js';
import { switchModel, trained } from './models.js';
import { pngOf, startService } from './service.js';

let service;
let pictures;
const post = (ref) => service.api.post(`/models/${ref}/predict`);

beforeAll(async () => {
  service = await startService({ LINTEL_MAX_PREDICT_INSTANCES: '300', LINTEL_MAX_PREDICT_BYTES: '1000000' });
  await service.add('text', await trained('text', 'text-svm'));
  await service.add('image', await trained('image', 'linear-pixels'));
  await service.add('table', await trained('table', 'decision-tree'));
  await service.add('vector', await switchModel(['__proto__', 'a "b"\n', 'c']));
  pictures = await Promise.all(examplesOf('image', 3).items.map(pngOf));
});
afterAll(() => service.close());

test('an answer names its version, and lists the best labels in order', async () => {
  const { body } = await post('vector')
    .send({ vector: [1, 0] })
    .query({ top: 2 })
    .expect(200);
  expect(predictResponse.parse(body)).toEqual({
    model: 'vector',
    version: 1,
    scoreKind: 'margin',
    label: 'a "b"\n',
    top: [
      { label: 'a "b"\n', score: 2 },
      { label: '__proto__', score: 1 },
    ],
  });
});

test.each(['vector', 'vector@1', 'vector@01', 'vector@latest', 'vector%40production'])(
  '%s is a reference',
  async (ref) => {
    expect(await service.predict(ref, { vector: [0, 0] })).toMatchObject({ version: 1, label: '__proto__' });
  },
);

describe('every form of body is read', () => {
  const latin1 = Buffer.from('café', 'latin1');
  test.each([
    ['JSON text', 'bee', () => post('text').send({ text: 'honey' })],
    ['JSON that curl calls a form', 'bee', () => post('text').type('form').send('{"text": "honey"}')],
    ['plain text', 'bee', () => post('text').type('text/plain').send('honey')],
    ['Latin-1 text', 'cat', () => post('text').type('text/plain; charset=ISO-8859-1').send(latin1)],
    ['a text file', 'cat', () => post('text').attach('file', latin1, 'note.txt')],
    ['a text field', 'bee', () => post('text').field('text', 'honey')],
    ['a text too long for the event loop', 'bee', () => post('text').send({ text: 'honey '.repeat(50_000) })],
    ['a raw picture', 'bee', () => post('image').type('image/png').send(pictures[1])],
    [
      'a picture that curl calls a form',
      'bee',
      () =>
        post('image')
          .type('form')
          .serialize((bytes) => bytes)
          .send(pictures[1]),
    ],
    ['unnamed bytes', 'bee', () => post('image').type('application/octet-stream').send(pictures[1])],
    ['a picture file', 'cat', () => post('image').attach('file', pictures[2], 'blob')],
    ['base64', 'cat', () => post('image').send({ image: pictures[2].toString('base64') })],
    ['a record', 'bee', () => post('table').send({ record: { note: 'honey', plan: 'pro', size: 1.5 } })],
    ['a sparse vector', 'a "b"\n', () => post('vector').send({ sparse: { indices: [0], values: [1] } })],
  ])('%s', async (_, label, send) => {
    expect((await send()).body).toMatchObject({ label });
  });

  test('several files, in order', async () => {
    const { body } = await pictures.reduce((form, file) => form.attach('file', file, 'a.png'), post('image'));
    expect(body.predictions.map(({ label }) => label)).toEqual(['ant', 'bee', 'cat']);
  });

  test('more instances than fit in a batch, in order', async () => {
    const instances = Array.from({ length: 300 }, (_, row) => ({
      text: ['tunnel', 'hive', 'purr'][row % 3],
    }));
    const { predictions } = await service.predict('text', { instances });
    expect(predictions.map(({ label }) => label)).toEqual(
      instances.map((_, row) => ['ant', 'bee', 'cat'][row % 3]),
    );
  });
});

test.each([
  [404, 'no model "nothing"', () => post('nothing').send({ text: 'a' })],
  [404, 'no version 7', () => post('text@7').send({ text: 'a' })],
  [404, 'no alias "constructor"', () => post('text@constructor').send({ text: 'a' })],
  [400, 'name@3', () => post('a%00b').send({ text: 'a' })],
  [400, 'top', () => post('text').query({ top: 0 }).send({ text: 'a' })],
  [400, 'explain', () => post('text').query({ explain: 'perhaps' }).send({ text: 'a' })],
  [400, 'empty', () => post('text')],
  [400, 'empty', () => post('image').type('image/png').send(Buffer.alloc(0))],
  [400, 'not valid JSON', () => post('text').type('json').send('{"text":')],
  [400, 'JSON object', () => post('text').type('json').send('null')],
  [400, 'Send {"record": {"size": ...}}', () => post('table').send({ size: 1 })],
  [400, '"text" must be a string', () => post('text').send({ text: 5 })],
  [400, '"vector" must be an array', () => post('vector').send({ vector: { length: 2 } })],
  [400, '"instances" must be an array', () => post('text').send({ instances: [] })],
  [400, 'Instance 2: Expected a JSON object', () => post('text').send({ instances: [{ text: 'a' }, 'b'] })],
  [400, 'no file', () => post('image').field('other', 'a')],
  [400, 'could not be read', () => post('image').type('multipart/form-data').send('a')],
  [
    400,
    'could not be read',
    () =>
      post('image')
        .type('multipart/form-data; boundary=b')
        .send('--b\r\nContent-Disposition: form-data; name="file"\r\n\r\ncut'),
  ],
  [
    413,
    'LINTEL_MAX_PREDICT_INSTANCES',
    () => post('text').send({ instances: Array(301).fill({ text: 'a' }) }),
  ],
  [413, '1000000 bytes', () => post('text').send({ text: 'a'.repeat(1_000_000) })],
  [
    413,
    'explain 100',
    () =>
      post('text')
        .query('explain=true')
        .send({ instances: Array(101).fill({ text: 'a' }) }),
  ],
  [415, 'text/plain', () => post('text').type('form').send('text=a')],
  [415, 'application/json', () => post('text').type('xml').send('<a/>')],
  [415, 'not an image', () => post('image').attach('file', Buffer.from('words'), 'a.txt')],
  [422, 'takes an image 12x14x3, but was sent text', () => post('image').type('text/plain').send('words')],
  [422, 'takes text, but was sent image', () => post('text').attach('file', pictures[0], 'blob')],
  [422, 'vector of 2 numbers, but was sent text', () => post('vector').type('text/plain').send('1 2')],
  [422, 'vector of 2 numbers, but this one has 3', () => post('vector').send({ vector: [1, 2, 3] })],
  [422, 'Value 2', () => post('vector').send({ vector: [1, null] })],
  [422, 'too large for this model', () => post('vector').send({ vector: [3e38, 0] })],
  [422, 'from 0 to 1', () => post('vector').send({ sparse: { indices: [2], values: [1] } })],
  [
    422,
    'b.png: The image is damaged',
    () =>
      post('image').attach('file', pictures[0], 'a.png').attach('file', pictures[0].subarray(0, 60), 'b.png'),
  ],
])('a refusal is %i and says: %s', async (status, words, send) => {
  expect((await send()).body).toMatchObject({ status, detail: expect.stringContaining(words) });
});

test('the live document has a route for each model, whose example works', async () => {
  const { paths } = (await service.api.get('/openapi.json')).body;
  for (const name of ['text', 'image', 'table', 'vector']) {
    const { requestBody, responses } = paths[`/models/${name}/predict`].post;
    const { label } = await service.predict(name, requestBody.content['application/json'].example);
    expect(responses[200].content['application/json'].schema.allOf[1].properties.label.enum).toContain(label);
  }
});
