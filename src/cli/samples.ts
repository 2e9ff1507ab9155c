import { join } from 'node:path';
import type { Catalog } from '../core/catalog.js';
import { messageOf } from '../core/errors.js';
import { packageRoot } from '../core/package-root.js';
import type { Log } from '../store/log.js';
import type { Store } from '../store/store.js';

const SAMPLES = ['digits', 'cifar', 'news'];

/** Gives a new database the models in `models/`. The service is of use without them, so a failure is only logged. */
export async function registerSamples(store: Store, catalog: Catalog, log: Log): Promise<void> {
  const { settings, blobs } = store;
  if (!settings.samples) return;
  try {
    await store.versions.createFirst(async () => {
      const { importModel } = await import('../jobs/operations/import-model.js');
      return Promise.all(
        SAMPLES.map(async (name) => {
          const path = join(packageRoot, 'models', `${name}.pipe`);
          return { ...(await importModel({ path }, { blobs, catalog, settings })), model: `sample-${name}` };
        }),
      );
    });
  } catch (error) {
    log.warn(`The sample models could not be registered: ${messageOf(error)}`);
  }
}
