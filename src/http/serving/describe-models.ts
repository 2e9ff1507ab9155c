import type { OpenAPIV3_1 } from 'openapi-types';
import type { Column, InputDescription } from '../../core/data/shape.js';
import { columnsOf } from '../../loaders/align/by-name.js';
import { describeInput } from '../../loaders/align/converter.js';
import { hintsOf } from '../../loaders/hints.js';
import type { ListedModel, Serving } from '../../serving/index.js';
import { encodePng } from '../present/item-content.js';

type Json = Record<string, unknown>;

const GENERAL_PATH = '/models/{ref}/predict';
const WIDEST_WRITTEN_OUT = 4096;
const EXAMPLE_TEXT = 'Type a text here.';

/** A copy of the document, with a prediction route for each registered model. */
export async function describeModels<D extends object>(document: D, serving: Serving): Promise<D> {
  const { paths = {} } = document as OpenAPIV3_1.Document;
  const general = paths[GENERAL_PATH]?.post as OpenAPIV3_1.OperationObject;
  const picture = await encodePng({ height: 1, width: 1, channels: 1, data: Uint8Array.of(128) });
  const added = (await serving.list()).map((model) => [
    `/models/${model.ref}/predict`,
    { post: operationFor(model, general, picture.toString('base64')) },
  ]);
  return { ...document, paths: { ...paths, ...Object.fromEntries(added) } };
}

function operationFor(model: ListedModel, general: OpenAPIV3_1.OperationObject, picture: string): Json {
  const { ref, version, input, labels } = model;
  const label = { type: 'string', enum: labels };
  const answer = {
    allOf: [{ $ref: '#/components/schemas/PredictResponse' }, { type: 'object', properties: { label } }],
  };
  const example = {
    model: model.model,
    version,
    scoreKind: 'probability',
    label: labels[0],
    top: [{ label: labels[0], score: 1 }],
  };
  return {
    ...general,
    operationId: `predict_${ref}`,
    // A summary is shown as plain text, where a description would be read as Markdown.
    summary: `Version ${version}: takes ${describeInput(input)}, and gives one of ${labels.length} labels`,
    tags: ['Registered models'],
    parameters: general.parameters?.filter((parameter) => 'in' in parameter && parameter.in !== 'path'),
    requestBody: { required: true, content: bodiesFor(input, picture) },
    responses: {
      ...general.responses,
      200: { description: 'The prediction', content: { 'application/json': { schema: answer, example } } },
    },
  };
}

function bodiesFor(input: InputDescription, picture: string): Json {
  const { shape } = input;
  const columns = columnsOf(input);
  if (shape.kind === 'text') {
    const text = { type: 'string' };
    return { ...jsonBody('text', text, EXAMPLE_TEXT), 'text/plain': { schema: text, example: EXAMPLE_TEXT } };
  }
  if (shape.kind === 'image') {
    const file = { type: 'string', format: 'binary' };
    return {
      ...jsonBody('image', { type: 'string', contentEncoding: 'base64' }, picture),
      'multipart/form-data': { schema: objectOf('file', file) },
      'image/*': { schema: file },
    };
  }
  if (columns) return recordBody(columns, hintsOf(input).means);
  const width = shape.kind === 'vector' ? shape.width : 0;
  const numbers = { type: 'array', items: { type: 'number' } };
  if (width <= WIDEST_WRITTEN_OUT)
    return jsonBody('vector', { ...numbers, minItems: width, maxItems: width }, new Array(width).fill(0));
  const indices = { type: 'array', items: { type: 'integer', minimum: 0, maximum: width - 1 } };
  return jsonBody(
    'sparse',
    { type: 'object', properties: { indices, values: numbers } },
    { indices: [0], values: [1] },
  );
}

function recordBody(columns: readonly Column[], means: readonly number[] = []): Json {
  const properties = columns.map(({ name, type }) => [
    name,
    { type: [type === 'number' ? type : 'string', 'null'] },
  ]);
  const example = columns.map(({ name, type }, column) => [
    name,
    type === 'number' ? (means[column] ?? 0) : type,
  ]);
  return jsonBody(
    'record',
    { type: 'object', properties: Object.fromEntries(properties) },
    Object.fromEntries(example),
  );
}

function jsonBody(field: string, schema: Json, example: unknown): Json {
  return { 'application/json': { schema: objectOf(field, schema), example: { [field]: example } } };
}

function objectOf(field: string, schema: Json): Json {
  return { type: 'object', required: [field], properties: { [field]: schema } };
}
