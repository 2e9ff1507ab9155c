import type { FastifyBaseLogger } from 'fastify';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import type { Catalog } from '../core/catalog.js';
import type { Jobs } from '../jobs/index.js';
import type { Serving } from '../serving/index.js';
import type { Settings, Store } from '../store/index.js';

/** What the routes work with. Only `settings` and `catalog` are read while the app is built. */
export interface Services {
  readonly settings: Settings;
  readonly store: Store;
  readonly jobs: Jobs;
  readonly serving: Serving;
  readonly catalog: Catalog;
  readonly logger?: FastifyBaseLogger;
}

export type Routes = FastifyPluginAsyncZod<Services>;
