import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import swagger, { type SwaggerTransform, type SwaggerTransformObject } from '@fastify/swagger';
import type { FastifyInstance, FastifySchema } from 'fastify';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import type { OpenAPIV3_1 } from 'openapi-types';
import type { z } from 'zod';
import { packageRoot } from '../../core/package-root.js';
import { problems } from '../schemas/common.js';
import { tidy } from './tidy.js';
import { withoutUnusedSchemas } from './unused-schemas.js';

declare module 'fastify' {
  interface FastifySchema {
    /** By content type: bodies that the handler reads and checks by itself. They are only documented. */
    bodies?: Readonly<Record<string, z.ZodType>>;
  }
}

/** Collects the routes that are added from now on, for `app.swagger()`. */
export async function documentRoutes(app: FastifyInstance): Promise<void> {
  const { version, description } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: {
        title: 'Lintel',
        version,
        description,
        license: { name: 'Apache-2.0', identifier: 'Apache-2.0' },
      },
      components: {
        securitySchemes: {
          key: { type: 'http', scheme: 'bearer', description: 'Needed when LINTEL_API_KEY is set' },
        },
      },
    },
    transform: describeRoute,
    transformObject: finishDocument,
  });
}

const describeRoute: SwaggerTransform = (input) => {
  const { bodies, response, ...rest } = input.schema ?? { hide: true };
  const convert = (schema: FastifySchema): FastifySchema => jsonSchemaTransform({ ...input, schema }).schema;
  const scope = input.route.config?.scope ?? 'public';
  const schema = convert({
    ...rest,
    response: { ...(scope !== 'public' && problems(401, 403, 429)), ...(response as object) },
    security: scope === 'public' ? [] : [{ key: [scope] }],
  });
  if (bodies) {
    const content = Object.entries(bodies).map(([type, body]) => [type, { schema: convert({ body }).body }]);
    schema.body = { content: Object.fromEntries(content) };
  }
  return { url: input.url, schema };
};

const finishDocument: SwaggerTransformObject = (input) =>
  tidy(withoutUnusedSchemas(jsonSchemaTransformObject(input) as OpenAPIV3_1.Document));
