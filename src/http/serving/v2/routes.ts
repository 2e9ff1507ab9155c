import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { packageRoot } from '../../../core/package-root.js';
import { faultOf, HttpError } from '../../problem.js';
import { bytes } from '../../schemas/common.js';
import type { Routes } from '../../services.js';
import { inputTensors, readTensors } from './inputs.js';
import { readRequest } from './read-request.js';
import * as schemas from './schemas.js';
import { outputTensors, sendResponse } from './write-response.js';

const tags = ['Open Inference Protocol'];
const errors = schemas.inferenceErrors(400, 401, 403, 404, 429, 503);
const config = { scope: 'predict' } as const;

/** Each route of a model is there with and without a version. */
const FORMS = [
  { path: '/v2/models/:name', params: schemas.modelParams, id: '', of: 'the production version' },
  {
    path: '/v2/models/:name/versions/:version',
    params: schemas.versionParams,
    id: 'Version',
    of: 'a version',
  },
];

export const inferenceRoutes: Routes = async (app, services) => {
  app.setErrorHandler(sendError);
  // Triton's client sends no Content-Type, and curl a wrong one.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  await app.register(serverRoutes, services);
  await app.register(modelRoutes, services);
};

const serverRoutes: Routes = async (app) => {
  const { name, version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));
  const metadata = { operationId: 'v2GetServer', summary: 'Describe the server', tags };
  const response = { 200: schemas.serverMetadata, ...schemas.inferenceErrors(401, 403, 429) };
  const describe = async (): Promise<z.output<typeof schemas.serverMetadata>> => ({
    name,
    version,
    extensions: ['binary_tensor_data'],
  });
  app.get('/v2', { config, schema: { ...metadata, response } }, describe);
  app.get('/v2/', { config, schema: { hide: true } }, describe);

  const probe = { config: { scope: 'public' } } as const;
  const live = { operationId: 'v2IsLive', summary: 'Check that the process is alive', tags };
  app.get(
    '/v2/health/live',
    { ...probe, schema: { ...live, response: { 200: schemas.live } } },
    async () => ({
      live: true,
    }),
  );
  // The port opens only when the aliased versions have loaded.
  const ready = { operationId: 'v2IsReady', summary: 'Check that the server can predict', tags };
  app.get(
    '/v2/health/ready',
    { ...probe, schema: { ...ready, response: { 200: schemas.ready } } },
    async () => ({
      ready: true,
    }),
  );
};

const modelRoutes: Routes = async (app, { settings: { limits }, serving }) => {
  for (const { path, params, id, of } of FORMS) {
    const schemaOf = (action: string, summary: string, success: z.ZodType): object => ({
      operationId: `v2${action}${id}`,
      summary,
      tags,
      params,
      response: { 200: success, ...errors },
    });

    app.get(
      path,
      { config, schema: schemaOf('GetModel', `Describe ${of}`, schemas.modelMetadata) },
      async (request) => {
        const { model, version, input, labels, scoreKind } = await serving.describe(refOf(request));
        return {
          name: model,
          versions: serving.versionsOf(model).map(String),
          platform: 'lintel_pipe',
          inputs: inputTensors(input),
          outputs: Object.values(outputTensors(-1, labels.length)),
          properties: { version: String(version), labels: JSON.stringify(labels), scores: scoreKind },
        };
      },
    );

    const readiness = schemaOf(
      'IsReadyModel',
      `Load ${of}, and check that it can predict`,
      schemas.modelReady,
    );
    app.get(`${path}/ready`, { config, schema: readiness }, async (request) => ({
      name: (await serving.describe(refOf(request))).model,
      ready: true,
    }));

    const bodies = {
      'application/json': schemas.inferenceRequest,
      'application/octet-stream': bytes(
        'Inference-Header-Content-Length bytes of JSON, then tensors',
        '<bytes>',
      ),
    };
    const schema = { ...schemaOf('Infer', `Predict with ${of}`, schemas.inferenceResponse), bodies };
    app.post(`${path}/infer`, { config, bodyLimit: limits.predictBytes, schema }, async (request, reply) => {
      const sent = readRequest(
        (request.body as Buffer | undefined) ?? Buffer.alloc(0),
        request.headers,
        limits,
      );
      const answer = await serving.predict(
        refOf(request),
        (input) => readTensors(sent.tensors, input, limits),
        { top: 1 },
      );
      return sendResponse(reply, sent.request, answer);
    });
  }
};

function refOf({ params }: FastifyRequest): string {
  const { name, version } = params as { name: string; version?: string };
  return version === undefined ? name : `${name}@${version}`;
}

/** The protocol has its own form of error, and one status for all bad input. */
function sendError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const { status, code, detail } = faultOf(error, request);
  if (status === 500) request.log.error({ err: error }, 'request failed');
  if (status === 503) reply.header('retry-after', '1');
  if (error instanceof HttpError) reply.headers(error.headers);
  reply
    .code([413, 415, 422].includes(status) ? 400 : status)
    .send({ error: detail, code, requestId: request.id });
}
