import type { FastifyBaseLogger } from 'fastify';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import type { Catalog } from '../core/catalog.js';
import type { Limits } from '../core/limits.js';
import type { Serving } from '../serving/index.js';

/** What the routes work with. Only `settings` and `catalog` are read while the app is built. */
export interface Services {
  readonly settings: { readonly host: string; readonly apiKey?: string; readonly limits: Limits };
  readonly catalog: Catalog;
  readonly serving: Serving;
  readonly logger?: FastifyBaseLogger;
}

export type Routes = FastifyPluginAsyncZod<Services>;
