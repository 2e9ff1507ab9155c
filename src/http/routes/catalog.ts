import { z } from 'zod';
import type { Definition } from '../../core/definition.js';
import { recipes } from '../../recipes/index.js';
import { node, recipe } from '../schemas/catalog.js';
import { pageOf } from '../schemas/common.js';
import type { Routes } from '../services.js';

export const catalogRoutes: Routes = async (app, { catalog }) => {
  app.get(
    '/recipes',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'listRecipes',
        summary: 'List the recipes, with the JSON Schemas of their parameters',
        tags: ['Training'],
        response: { 200: pageOf(recipe) },
      },
    },
    async () => ({
      items: recipes.map(({ name, summary, accepts, params }) => ({
        name,
        summary,
        accepts: [...accepts],
        params: jsonSchemaOf(params),
      })),
      next: null,
    }),
  );

  app.get(
    '/nodes',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'listNodes',
        summary: 'List the nodes that a JSON pipeline can use, with the JSON Schemas of their parameters',
        tags: ['Training'],
        response: { 200: pageOf(node) },
      },
    },
    async () => ({ items: catalog.list().map(presentNode), next: null }),
  );
};

function presentNode(definition: Definition): z.output<typeof node> {
  const { kind, role, summary = '', input, output, params } = definition;
  const needsLabels = definition.role === 'estimator' && definition.labels.length > 0;
  return { name: kind, role, summary, input, output, needsLabels, params: jsonSchemaOf(params) };
}

function jsonSchemaOf(params: z.ZodType): Record<string, unknown> {
  return z.toJSONSchema(params, { io: 'input', unrepresentable: 'any' });
}
