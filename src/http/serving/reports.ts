import { z } from 'zod';
import type { Filters } from '../../serving/explain/types.js';
import { encodePng } from '../present/item-content.js';
import { HttpError } from '../problem.js';
import { problems, refParams } from '../schemas/common.js';
import type { Routes } from '../services.js';
import { insights, insightsQuery, rollout } from './schemas.js';

const exposition = z.string().meta({ examples: ['lintel_cache_models 1\n'] });

export const reportRoutes: Routes = async (app, { serving }) => {
  app.get(
    '/models/:ref/insights',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'getInsights',
        summary: 'See what a version has learnt: kept features, importances, top words and filters',
        tags: ['Prediction'],
        params: refParams,
        querystring: insightsQuery,
        response: { 200: insights, ...problems(400, 404, 422, 503) },
      },
    },
    async ({ params, query }) => {
      const { filters, ...found } = await serving.insights(params.ref, query.limit);
      return { ...found, filters: filters && (await asPictures(filters)) };
    },
  );

  app.get(
    '/models/:ref/rollout',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'getRollout',
        summary: "See how an alias's requests were shared with its canary, and how often its shadow agreed",
        tags: ['Prediction'],
        params: refParams,
        response: { 200: rollout, ...problems(400, 404, 503) },
      },
    },
    async ({ params: { ref } }) => {
      const { target, alias, canary, shadow, requests, mirrored } = await serving.route(ref);
      if (alias === undefined)
        throw new HttpError(
          400,
          `${ref} names a version, and only an alias has a rollout. Use ${target.model}@<alias>.`,
        );
      const compared = mirrored.agreed + mirrored.disagreed;
      const agreement = compared > 0 ? mirrored.agreed / compared : null;
      return {
        model: target.model,
        alias,
        version: target.version,
        requests: requests.main,
        canary: canary
          ? { version: canary.target.version, share: canary.share, requests: requests.canary }
          : null,
        shadow: shadow ? { version: shadow.version, ...mirrored, agreement } : null,
      };
    },
  );

  app.get(
    '/metrics',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'getMetrics',
        summary: "Get this replica's Prometheus metrics",
        tags: ['Operations'],
        response: {
          200: { description: "Prometheus's text format", content: { 'text/plain': { schema: exposition } } },
        },
      },
    },
    async (_request, reply) => reply.type(serving.metrics.contentType).send(await serving.metrics.metrics()),
  );
};

async function asPictures({
  count,
  size,
  channels,
  pixels,
}: Filters): Promise<z.output<typeof insights>['filters']> {
  const images: string[] = [];
  for (const data of pixels)
    images.push((await encodePng({ height: size, width: size, channels, data })).toString('base64'));
  return { count, size, images };
}
