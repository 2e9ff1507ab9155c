import type { z } from 'zod';
import type { EvaluationRequest } from '../../jobs/index.js';
import { callerLeft } from '../caller-left.js';
import { presentEvaluation, presentJob } from '../present/records.js';
import { problems, refParams } from '../schemas/common.js';
import { evaluateHeaders, evaluateOptions, evaluateRequest, evaluation } from '../schemas/evaluations.js';
import { job } from '../schemas/jobs.js';
import { uploadBodies } from '../schemas/uploads.js';
import type { Routes } from '../services.js';
import { jsonRequestIn } from '../uploads/json-request.js';
import { acceptUploads, withUpload } from '../uploads/receive.js';
import { parseInput } from '../validation.js';

const RESPOND_ASYNC = /(^|,)\s*respond-async\s*($|[,;])/i;

export const evaluateRoutes: Routes = async (app, services) => {
  const { settings, store, jobs } = services;
  await acceptUploads(app, settings.limits);

  app.post(
    '/models/:ref/evaluate',
    {
      config: { scope: 'admin' },
      schema: {
        operationId: 'evaluate',
        summary: 'Score a version on a data set, or on an upload, which is kept as one',
        tags: ['Evaluation'],
        params: refParams,
        querystring: evaluateOptions,
        headers: evaluateHeaders,
        bodies: { 'application/json': evaluateRequest, ...uploadBodies() },
        response: { 200: evaluation, 202: job, ...problems(400, 404, 409, 413, 415, 422, 503, 507) },
      },
    },
    async (request, reply) => {
      const { prefer = '', 'idempotency-key': idempotencyKey } = request.headers;
      const version = await store.versions.resolve(request.params.ref);
      const signal = callerLeft(reply);

      const evaluate = async (on: EvaluationRequest): Promise<z.output<typeof evaluation | typeof job>> => {
        if (!RESPOND_ASYNC.test(prefer)) return presentEvaluation(await jobs.evaluate(version, on, signal));
        const record = await jobs.submitEvaluation(version, on, idempotencyKey);
        reply.code(202).headers({ location: `/jobs/${record.id}`, 'preference-applied': 'respond-async' });
        return presentJob(record);
      };

      return withUpload(
        request,
        services,
        evaluateOptions,
        async ({ files, options: { sample, seed, ...options } }) => {
          const json = await jsonRequestIn(request, files, settings.limits);
          if (json !== undefined)
            return evaluate({ sample, seed, ...parseInput(evaluateRequest, json, 'The body') });
          const { id } = await jobs.ingest(files, { ...options, like: version.input }, signal);
          return evaluate({ dataset: id, sample, seed }).catch(async (error: unknown) => {
            // Nobody has been told of this data set.
            await store.datasets.delete(id).catch(() => {});
            throw error;
          });
        },
      );
    },
  );
};
