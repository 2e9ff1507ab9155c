import swaggerUi from '@fastify/swagger-ui';
import type { FastifyRequest } from 'fastify';
import type { OpenAPIV3_1 } from 'openapi-types';
import { publicPages } from '../access/public-pages.js';
import { allows } from '../access/scope.js';
import { reloadWithKey } from '../openapi/reload-with-key.js';
import { jsonObject } from '../schemas/common.js';
import type { Routes } from '../services.js';
import { describeModels } from '../serving/index.js';

export const docsRoutes: Routes = async (app, { serving }) => {
  const documentFor = async ({ headers }: FastifyRequest): Promise<Record<string, unknown>> => {
    const document = app.swagger() as OpenAPIV3_1.Document;
    const mayRead = allows(app.keyring.scopeOf(headers.authorization), 'read');
    return mayRead ? describeModels(document, serving) : document;
  };

  app.get(
    '/openapi.json',
    {
      config: { scope: 'public' },
      schema: {
        operationId: 'getOpenApi',
        summary: 'Get this document, with a prediction route for each model if the caller may read them',
        tags: ['Operations'],
        response: {
          200: jsonObject.meta({ description: 'OpenAPI 3.1', examples: [{ openapi: '3.1.0', paths: {} }] }),
        },
      },
    },
    documentFor,
  );

  await publicPages(app, (pages) => {
    // The page's only JSON is the document, and the plugin's own transform cannot wait.
    pages.addHook('preSerialization', documentFor);
    return pages.register(swaggerUi, {
      routePrefix: '/docs',
      theme: { title: 'Lintel API' },
      uiConfig: { layout: 'BaseLayout', tryItOutEnabled: true, plugins: [reloadWithKey] },
    });
  });
};
