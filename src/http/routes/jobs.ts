import type { z } from 'zod';
import type { JobRecord } from '../../store/index.js';
import { eventStreams } from '../event-stream.js';
import { readFormsAsJson } from '../json-body.js';
import { presentJob } from '../present/records.js';
import { contentOfType, idParams, pageOf, problems } from '../schemas/common.js';
import { idempotencyHeaders, job, jobEvents, jobRequest, jobsQuery } from '../schemas/jobs.js';
import type { Routes } from '../services.js';

type Job = z.output<typeof job>;
const tags = ['Training'];

export const jobRoutes: Routes = async (app, { settings, store, jobs, serving }) => {
  readFormsAsJson(app, settings.limits);
  const sendEvents = eventStreams(app);

  /** Whoever has seen a job succeed can predict with its version at once. */
  const report = async (record: JobRecord): Promise<Job> => {
    if (record.kind === 'training' && record.state === 'succeeded') await serving.refresh(record.model);
    return presentJob(record);
  };

  app.post(
    '/jobs',
    {
      config: { scope: 'admin' },
      schema: {
        operationId: 'createJob',
        summary: 'Train a new version of a model',
        tags,
        headers: idempotencyHeaders,
        body: jobRequest,
        response: { 202: job, ...problems(400, 404, 409, 413, 422, 503) },
      },
    },
    async ({ body, headers }, reply) => {
      const record = await jobs.submitTraining(body, headers['idempotency-key']);
      reply.code(202).header('location', `/jobs/${record.id}`);
      return report(record);
    },
  );

  app.get(
    '/jobs',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'listJobs',
        summary: 'List the jobs, newest first',
        tags,
        querystring: jobsQuery,
        response: { 200: pageOf(job), ...problems(400, 422, 503) },
      },
    },
    async ({ query }) => {
      const { items, next } = await store.jobs.list(query);
      return { items: items.map(presentJob), next };
    },
  );

  app.get(
    '/jobs/:id',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'getJob',
        summary: 'Get a job, with its progress and its result',
        tags,
        params: idParams,
        response: { 200: job, ...problems(400, 404, 503) },
      },
    },
    async ({ params }) => report(await store.jobs.get(params.id)),
  );

  app.get(
    '/jobs/:id/events',
    {
      config: { scope: 'read' },
      exposeHeadRoute: false,
      schema: {
        operationId: 'watchJob',
        summary: 'Follow a job, as server-sent events',
        tags,
        params: idParams,
        response: { 200: contentOfType('text/event-stream', jobEvents), ...problems(400, 404, 503) },
      },
    },
    async ({ params }, reply) => {
      const { id } = await store.jobs.get(params.id);
      return sendEvents(reply, async function* changes(signal: AbortSignal): AsyncGenerator<Job> {
        for await (const record of jobs.watch(id, signal)) yield report(record);
      });
    },
  );

  app.post(
    '/jobs/:id/cancel',
    {
      config: { scope: 'admin' },
      schema: {
        operationId: 'cancelJob',
        summary: 'Cancel a job. One that has finished stays as it is',
        tags,
        params: idParams,
        response: { 200: job, ...problems(400, 404, 503) },
      },
    },
    async ({ params }) => report(await jobs.cancel(params.id)),
  );
};
