import { builtinCatalog } from '../../nodes/catalog.js';
import { readSettings } from '../../store/settings.js';
import { buildApp } from '../app.js';
import type { Services } from '../services.js';

/** The OpenAPI document without any model. No handler runs, so it needs no database. */
export async function staticDocument(): Promise<object> {
  const app = await buildApp({ settings: readSettings({}), catalog: builtinCatalog } as Services);
  await app.ready();
  return app.swagger();
}
