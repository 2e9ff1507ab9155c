import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { loadCatalog } from '../core/catalog.js';
import { buildApp } from '../http/app.js';
import { openJobs, startWorker } from '../jobs/index.js';
import { Serving } from '../serving/index.js';
import { codeOf } from '../store/errors.js';
import type { Settings, Store } from '../store/index.js';
import type { Lifetime } from './lifetime.js';
import { registerSamples } from './samples.js';

/** How long requests under way may take once a stop is asked for. */
const DRAIN_MS = 20_000;

/** Wires the parts of the service together, and gives the URL at which it listens. */
export async function startApi(lifetime: Lifetime, store: Store, withWorker: boolean): Promise<string> {
  const { logger } = lifetime;
  const { settings } = store;
  const catalog = await loadCatalog(settings.plugins);
  const prepare = (): Promise<void> => registerSamples(store, catalog, logger);
  const [jobs, serving] = await Promise.all([
    lifetime.start(() => openJobs({ store, catalog, logger })),
    lifetime.start(() => Serving.start({ store, settings, catalog, logger, prepare })),
  ]);
  const { app } = await lifetime.start(async () => {
    const built = await buildApp({ settings, catalog, logger, store, jobs, serving });
    await built.ready();
    return { app: built, close: () => drain(built) };
  });
  const url = await listen(app, settings);
  // Last, so that a start that fails has taken no job, and a stop gives jobs back before it drains.
  if (withWorker) await lifetime.start(() => startWorker({ store, logger }));
  return url;
}

async function listen(app: FastifyInstance, { host, port }: Settings): Promise<string> {
  try {
    await app.listen({ host, port });
  } catch (error) {
    if (codeOf(error) !== 'EADDRINUSE') throw error;
    throw new Error(`Port ${port} is in use on ${host}. Set PORT to another; 0 takes a free one.`);
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`;
}

async function drain(app: FastifyInstance): Promise<void> {
  const deadline = setTimeout(() => app.server.closeAllConnections(), DRAIN_MS);
  // A connection whose request ends after the close began would stay open until its keep-alive ran out.
  const sweep = setInterval(() => app.server.closeIdleConnections(), 50);
  await app.close();
  clearTimeout(deadline);
  clearInterval(sweep);
}
