import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Limits } from '../../core/limits.js';
import { isReadableImage } from '../../loaders/bytes/signatures.js';
import { readInstance } from '../../loaders/index.js';
import type { ItemReader } from '../../serving/index.js';
import { parseJson } from '../json-body.js';
import { HttpError } from '../problem.js';
import { SentFile } from './file-instance.js';
import { Form } from './form.js';
import { isObject, jsonInstance } from './json-instance.js';
import { readInstances } from './read-instances.js';

const FILE_TYPE = /^(?:image\/|application\/octet-stream|$)/;
const CURLS_TYPE = 'application/x-www-form-urlencoded';

export interface PredictBody {
  readonly read: ItemReader;
  /** Whether the answer is a list. */
  readonly isList: boolean;
}

/** Adds the types of /predict to JSON. */
export function acceptFiles(app: FastifyInstance, limits: Limits): void {
  const asBuffer = { parseAs: 'buffer' } as const;
  const typeOf = ({ headers }: FastifyRequest): string => headers['content-type']?.toLowerCase() ?? '';
  app.addContentTypeParser('text/plain', asBuffer, (request, body: Buffer, done) =>
    done(null, new SentFile(body, typeOf(request))),
  );
  app.addContentTypeParser('multipart/form-data', asBuffer, ({ headers }: FastifyRequest, body: Buffer) =>
    Form.read(body, headers['content-type'] as string, limits),
  );
  // curl calls whatever it sends a form.
  app.addContentTypeParser(CURLS_TYPE, asBuffer, async (_request: FastifyRequest, body: Buffer) => {
    if (body.length === 0 || isReadableImage(body)) return new SentFile(body);
    const text = body.toString();
    if (text.trimStart().startsWith('{')) return parseJson(text, limits);
    throw unreadType(CURLS_TYPE);
  });
  app.addContentTypeParser('*', asBuffer, (request, body: Buffer, done) => {
    const type = typeOf(request);
    if (FILE_TYPE.test(type)) return done(null, new SentFile(body, type));
    done(unreadType(type));
  });
}

function unreadType(type: string): HttpError {
  return new HttpError(
    415,
    `The Content-Type "${type}" is not read here. Set it to application/json, text/plain, image/* or multipart/form-data.`,
  );
}

/** What a body means depends on the model, which is not chosen yet. */
export function predictBody(body: unknown, limits: Limits): PredictBody {
  if (body instanceof Form) return formBody(body, limits);
  if (body instanceof SentFile && body.bytes.length > 0)
    return {
      isList: false,
      read: (input) => readInstance(body.instanceFor(input), input, limits).then(alone),
    };
  if (body === undefined || body instanceof SentFile)
    throw new HttpError(400, 'The body is empty. Send text, a picture, or JSON such as {"text": "..."}.');
  if (!isObject(body) || body.instances === undefined)
    return {
      isList: false,
      read: (input) => readInstance(jsonInstance(body, input), input, limits).then(alone),
    };
  const { instances } = body;
  if (!Array.isArray(instances) || instances.length === 0)
    throw new HttpError(
      400,
      '"instances" must be an array of at least one object, such as [{"text": "..."}].',
    );
  const read: ItemReader = (input) =>
    readInstances(
      { count: instances.length, at: (index) => jsonInstance(instances[index], input) },
      input,
      limits,
    );
  return { isList: true, read };
}

function formBody({ files }: Form, limits: Limits): PredictBody {
  const placeOf = (index: number): string => files[index].name || `File ${index + 1}`;
  const read: ItemReader = (input) =>
    readInstances(
      { count: files.length, at: (index) => files[index].instanceFor(input), placeOf },
      input,
      limits,
    );
  return { isList: files.length > 1, read };
}

function alone(item: unknown): unknown[] {
  return [item];
}
