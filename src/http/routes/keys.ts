import { readFormsAsJson } from '../json-body.js';
import { idParams, noContent, pageOf, pageQuery, problems } from '../schemas/common.js';
import { key, keyRequest, newKey } from '../schemas/keys.js';
import type { Routes } from '../services.js';

const NOT_IN_FORCE =
  'This service asks for no key, and lets every local caller in, until LINTEL_API_KEY is set.';

export const keyRoutes: Routes = async (app, { settings, store }) => {
  readFormsAsJson(app, settings.limits);

  app.post(
    '/keys',
    {
      config: { scope: 'admin' },
      schema: {
        operationId: 'createKey',
        summary: 'Create a key',
        tags: ['Keys'],
        body: keyRequest,
        response: { 201: newKey, ...problems(400, 503) },
      },
    },
    async ({ body }, reply) => {
      const created = await store.keys.create(body);
      await app.keyring.refresh();
      reply.code(201).header('cache-control', 'no-store');
      return { ...created, warnings: settings.apiKey ? [] : [NOT_IN_FORCE] };
    },
  );

  app.get(
    '/keys',
    {
      config: { scope: 'admin' },
      schema: {
        operationId: 'listKeys',
        summary: 'List the keys, newest first',
        tags: ['Keys'],
        querystring: pageQuery,
        response: { 200: pageOf(key), ...problems(400, 422, 503) },
      },
    },
    ({ query }) => store.keys.list(query),
  );

  app.delete(
    '/keys/:id',
    {
      config: { scope: 'admin' },
      schema: {
        operationId: 'revokeKey',
        summary: 'Revoke a key, on every replica',
        tags: ['Keys'],
        params: idParams,
        response: { 204: noContent, ...problems(400, 404, 503) },
      },
    },
    async ({ params }, reply) => {
      await store.keys.revoke(params.id);
      await app.keyring.refresh();
      return reply.code(204).send();
    },
  );
};
