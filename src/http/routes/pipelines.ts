import type { z } from 'zod';
import { describeShape } from '../../core/data/shape.js';
import type { DataFacts } from '../../recipes/check-training.js';
import { assumedData } from '../assumed-data.js';
import { callerLeft } from '../caller-left.js';
import { readFormsAsJson } from '../json-body.js';
import { HttpError } from '../problem.js';
import { problems } from '../schemas/common.js';
import { plan, planRequest } from '../schemas/plan.js';
import type { DataShape } from '../schemas/shape.js';
import type { Routes } from '../services.js';

const NO_PLAN = {
  nodes: [],
  peakBytes: 0,
  text: 'auto chooses its pipeline once it has seen the data.',
  mermaid: '',
};

export const pipelineRoutes: Routes = async (app, { settings, store, jobs, catalog }) => {
  readFormsAsJson(app, settings.limits);

  const factsOf = async (request: z.output<typeof planRequest>): Promise<DataFacts> => {
    if (request.dataset === undefined) return assumedData(request, { catalog, limits: settings.limits });
    if (request.input) throw new HttpError(400, 'Give either dataset or input, not both.');
    const { shape, count, classes } = await store.datasets.rows(request.dataset);
    return { shape, rows: count, classes };
  };

  app.post(
    '/pipelines/validate',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'validatePipeline',
        summary: 'Check the types and shapes of a recipe or pipeline, and show its optimized plan',
        tags: ['Training'],
        body: planRequest,
        response: { 200: plan, ...problems(400, 404, 413, 422, 503) },
      },
    },
    async ({ body }, reply) => {
      const facts = await factsOf(body);
      const checked = await jobs.run('planTraining', { request: body, facts }, callerLeft(reply));
      const assumption = `No data set was given, so the plan assumes ${facts.rows} items of ${describeShape(facts.shape)} in ${facts.classes.length} classes.`;
      return {
        valid: true as const,
        input: facts.shape as DataShape,
        candidates: checked.candidates,
        ...(checked.plan ?? { ...NO_PLAN, memoryBytes: settings.memoryBytes }),
        warnings: body.dataset === undefined ? [assumption] : [],
      };
    },
  );
};
