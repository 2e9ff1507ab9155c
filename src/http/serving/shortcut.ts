import type { IncomingMessage, ServerResponse } from 'node:http';
import type { FastifyInstance } from 'fastify';
import { failWith } from '../access/guard.js';
import { parseJson } from '../json-body.js';
import { requestIds } from '../request-log.js';
import type { Services } from '../services.js';
import { SentFile } from './file-instance.js';

const PATH = /^\/models\/([\w.@-]+)\/predict$/;
const JSON_TYPE = /^application\/json(?:; ?charset=utf-8)?$/i;
const PICTURE_TYPE = /^image\/(?:png|jpeg)$/;
/** Beside the work on a larger body, Fastify's share is too small to matter. */
const LONGEST_BODY = 64 * 1024;

/**
 * Answers the usual prediction ahead of Fastify: a known reference, no query, and a small body of JSON or one picture.
 * It writes only successes. Any other request, and any failure, goes on to the route, which it is tested against.
 */
export function addShortcut(
  app: FastifyInstance,
  { serving, settings: { limits } }: Services,
  answer: (ref: string, body: unknown) => Promise<object>,
): void {
  // These levels log successes too.
  if (app.log.level === 'debug' || app.log.level === 'trace') return;
  const idOf = requestIds();
  const longest = Math.min(LONGEST_BODY, limits.predictBytes);

  function fail(request: IncomingMessage, response: ServerResponse, error: unknown): void {
    failWith(request, error);
    app.routing(request, response);
  }

  function onRequest(request: IncomingMessage, response: ServerResponse): void {
    const ref = request.method === 'POST' && PATH.exec(request.url ?? '')?.[1];
    const type = request.headers['content-type'] ?? '';
    const length = Number(request.headers['content-length']);
    const isJson = JSON_TYPE.test(type);
    const isUsual = (isJson || PICTURE_TYPE.test(type)) && length > 0 && length <= longest;
    if (!ref || !isUsual || !serving.knows(ref)) return void app.routing(request, response);
    const refusal = app.refusalOf(request, 'predict');
    if (refusal) return void fail(request, response, refusal);
    readBody(request, length, async (bytes) => {
      try {
        const body = isJson ? parseJson(bytes.toString(), limits) : new SentFile(bytes, type);
        sendJson(response, JSON.stringify(await answer(ref, body)), idOf(request));
      } catch (error) {
        fail(request, response, error);
      }
    });
  }

  app.server.off('request', app.routing).on('request', onRequest);
  // Fastify turns new requests away while it drains.
  app.addHook('preClose', async () => {
    app.server.off('request', onRequest).on('request', app.routing);
  });
}

/** `use` is not called if the caller hangs up first. */
function readBody(request: IncomingMessage, length: number, use: (bytes: Buffer) => unknown): void {
  let bytes: Buffer | undefined;
  let filled = 0;
  request.on('data', (chunk: Buffer) => {
    if (chunk.length === length) return void use(chunk);
    bytes ??= Buffer.allocUnsafe(length);
    filled += chunk.copy(bytes, filled);
    if (filled === length) use(bytes);
  });
}

function sendJson(response: ServerResponse, json: string, requestId: string): void {
  response.writeHead(200, {
    'x-request-id': requestId,
    'content-type': 'application/json; charset=utf-8',
    'content-length': String(Buffer.byteLength(json)),
  });
  response.end(json);
}
