import type { Settings } from '../store/settings.js';
import { Lifetime } from './lifetime.js';

export function work(settings: Settings): Promise<never> {
  return Lifetime.run(settings, async (lifetime) => {
    const { logger } = lifetime;
    const [store, { startWorker }] = await Promise.all([lifetime.openStore(), import('../jobs/index.js')]);
    await lifetime.start(() => startWorker({ store, logger }));
    return 'The Lintel worker is ready';
  });
}
