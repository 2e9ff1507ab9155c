import { open } from 'node:fs/promises';
import { presentModel, presentVersion } from '../present/records.js';
import { HttpError } from '../problem.js';
import {
  contentOfType,
  nameParams,
  noContent,
  pageOf,
  pageQuery,
  problems,
  refParams,
} from '../schemas/common.js';
import { deleteQuery, model, pipeFile, version } from '../schemas/models.js';
import type { Routes } from '../services.js';

const tags = ['Models'];

export const modelRoutes: Routes = async (app, { store, serving }) => {
  app.get(
    '/models',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'listModels',
        summary: 'List the models, by name',
        tags,
        querystring: pageQuery,
        response: { 200: pageOf(model), ...problems(400, 503) },
      },
    },
    async ({ query }) => {
      const { items, next } = await store.models.list(query);
      return { items: items.map(presentModel), next };
    },
  );

  app.get(
    '/models/:ref',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'getVersion',
        summary: 'Get a version, with its graph, parameters, metrics and timings',
        tags,
        params: refParams,
        response: { 200: version, ...problems(400, 404, 503) },
      },
    },
    async ({ params }) => presentVersion(await store.versions.resolve(params.ref)),
  );

  app.delete(
    '/models/:ref',
    {
      config: { scope: 'admin' },
      schema: {
        operationId: 'deleteVersion',
        summary: 'Delete a version that no alias uses, or with `all` the whole model',
        tags,
        params: refParams,
        querystring: deleteQuery,
        response: { 204: noContent, ...problems(400, 404, 409, 503) },
      },
    },
    async ({ params: { ref }, query: { all } }, reply) => {
      const [name, selector] = ref.split('@');
      if (all && selector)
        throw new HttpError(400, `all=true deletes every version, so give the bare name "${name}".`);
      if (all) await store.models.delete(name);
      else {
        const { version } = await store.versions.resolve(ref);
        if (!selector) throw meansProduction(name);
        await store.versions.delete(name, version);
      }
      await serving.refresh(name);
      return reply.code(204).send();
    },
  );

  app.get(
    '/models/:name/versions',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'listVersions',
        summary: "List a model's versions, newest first",
        tags,
        params: nameParams,
        querystring: pageQuery,
        response: { 200: pageOf(version), ...problems(400, 404, 422, 503) },
      },
    },
    async ({ params, query }) => {
      const { items, next } = await store.versions.list(params.name, query);
      return { items: items.map(presentVersion), next };
    },
  );

  app.get(
    '/models/:ref/artifact',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'exportVersion',
        summary: 'Download a version as a `.pipe` file',
        tags,
        params: refParams,
        response: { 200: contentOfType('application/octet-stream', pipeFile), ...problems(400, 404, 503) },
      },
    },
    async ({ params }, reply) => {
      const { model, version, artifact, bytes } = await store.versions.resolve(params.ref);
      const file = await open(await store.blobs.path(artifact));
      reply.type('application/octet-stream').headers({
        'content-length': bytes,
        'content-disposition': `attachment; filename="${model}-${version}.pipe"`,
        etag: `"${artifact}"`,
      });
      return file.createReadStream();
    },
  );
};

function meansProduction(name: string): HttpError {
  return new HttpError(
    409,
    `"${name}" means ${name}@production, and a version that an alias uses cannot be deleted. DELETE /models/${name}?all=true deletes the whole model.`,
  );
}
