import { callerLeft } from '../caller-left.js';
import { examplesOf } from '../present/examples.js';
import { presentEvaluation, summariseEvaluation } from '../present/records.js';
import { idParams, noContent, pageOf, problems } from '../schemas/common.js';
import {
  evaluation,
  evaluationSummary,
  evaluationsQuery,
  examplePage,
  examplesQuery,
} from '../schemas/evaluations.js';
import type { Routes } from '../services.js';

const tags = ['Evaluation'];

export const evaluationRoutes: Routes = async (app, services) => {
  const { store } = services;

  app.get(
    '/evaluations',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'listEvaluations',
        summary: 'List the evaluations with their headline scores, newest first',
        tags,
        querystring: evaluationsQuery,
        response: { 200: pageOf(evaluationSummary), ...problems(400, 422, 503) },
      },
    },
    async ({ query }) => {
      const { items, next } = await store.evaluations.list(query);
      return { items: items.map(summariseEvaluation), next };
    },
  );

  app.get(
    '/evaluations/:id',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'getEvaluation',
        summary: 'Get an evaluation, with its confusion matrix and the figures of each class',
        tags,
        params: idParams,
        response: { 200: evaluation, ...problems(400, 404, 503) },
      },
    },
    async ({ params }) => presentEvaluation(await store.evaluations.get(params.id)),
  );

  app.get(
    '/evaluations/:id/examples',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'listExamples',
        summary:
          'List the items in a cell of the confusion matrix, or the mistakes, the most confident first',
        tags,
        params: idParams,
        querystring: examplesQuery,
        response: { 200: examplePage, ...problems(400, 404, 503) },
      },
    },
    ({ params, query }, reply) => examplesOf(services, params.id, query, callerLeft(reply)),
  );

  app.delete(
    '/evaluations/:id',
    {
      config: { scope: 'admin' },
      schema: {
        operationId: 'deleteEvaluation',
        summary: 'Delete an evaluation',
        tags,
        params: idParams,
        response: { 204: noContent, ...problems(400, 404, 503) },
      },
    },
    async ({ params }, reply) => {
      await store.evaluations.delete(params.id);
      return reply.code(204).send();
    },
  );
};
