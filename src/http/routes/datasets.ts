import { callerLeft } from '../caller-left.js';
import { presentDataset } from '../present/records.js';
import { idParams, noContent, pageOf, pageQuery, problems } from '../schemas/common.js';
import { dataset, datasetOptions } from '../schemas/datasets.js';
import { uploadBodies } from '../schemas/uploads.js';
import type { Routes } from '../services.js';
import { acceptUploads, withUpload } from '../uploads/receive.js';

const tags = ['Data sets'];

export const datasetRoutes: Routes = async (app, services) => {
  const { settings, store, jobs } = services;
  await acceptUploads(app, settings.limits);

  app.post(
    '/datasets',
    {
      config: { scope: 'admin' },
      schema: {
        operationId: 'createDataset',
        summary: 'Upload labelled images, text or a table',
        tags,
        querystring: datasetOptions,
        bodies: uploadBodies(),
        response: { 201: dataset, ...problems(400, 413, 415, 422, 503, 507) },
      },
    },
    async (request, reply) => {
      const record = await withUpload(request, services, datasetOptions, ({ files, options }) =>
        jobs.ingest(files, options, callerLeft(reply)),
      );
      reply.code(201).header('location', `/datasets/${record.id}`);
      return presentDataset(record);
    },
  );

  app.get(
    '/datasets',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'listDatasets',
        summary: 'List the data sets, newest first',
        tags,
        querystring: pageQuery,
        response: { 200: pageOf(dataset), ...problems(400, 422, 503) },
      },
    },
    async ({ query }) => {
      const { items, next } = await store.datasets.list(query);
      return { items: items.map(presentDataset), next };
    },
  );

  app.get(
    '/datasets/:id',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'getDataset',
        summary: 'Get a data set, with its labels and warnings',
        tags,
        params: idParams,
        response: { 200: dataset, ...problems(400, 404, 503) },
      },
    },
    async ({ params }) => presentDataset(await store.datasets.get(params.id)),
  );

  app.delete(
    '/datasets/:id',
    {
      config: { scope: 'admin' },
      schema: {
        operationId: 'deleteDataset',
        summary: 'Delete a data set that no unfinished job needs. Its models stay',
        tags,
        params: idParams,
        response: { 204: noContent, ...problems(400, 404, 409, 503) },
      },
    },
    async ({ params }, reply) => {
      await store.datasets.delete(params.id);
      return reply.code(204).send();
    },
  );
};
