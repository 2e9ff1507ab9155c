import { z } from 'zod';
import { callerLeft } from '../caller-left.js';
import { examplesOf } from '../present/examples.js';
import { presentEvaluation } from '../present/records.js';
import { REPORT_POLICY, reportOf } from '../report/report.js';
import { idParams, problems } from '../schemas/common.js';
import type { Routes } from '../services.js';

const EXAMPLES = 24;

const page = {
  description: 'A page that needs no other file',
  content: { 'text/html': { schema: z.string().meta({ examples: ['<!doctype html>…'] }) } },
};

export const reportRoutes: Routes = async (app, services) => {
  app.get(
    '/evaluations/:id/report',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'getReport',
        summary:
          'Get an evaluation as one HTML file, with its contingency table and right and wrong examples',
        tags: ['Evaluation'],
        params: idParams,
        response: { 200: page, ...problems(400, 404, 503) },
      },
    },
    async ({ params: { id } }, reply) => {
      const signal = callerLeft(reply);
      const [record, wrong, right] = await Promise.all([
        services.store.evaluations.get(id),
        examplesOf(services, id, { mistakes: true, limit: EXAMPLES }, signal),
        examplesOf(services, id, { mistakes: false, limit: EXAMPLES }, signal),
      ]);
      reply.type('text/html; charset=utf-8').header('content-security-policy', REPORT_POLICY);
      return reportOf(presentEvaluation(record), wrong.items, right.items);
    },
  );
};
