import { mkdir, readdir, rm } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { requireKeyOffLoopback } from '../http/access/loopback.js';
import { ProcessLock } from '../store/embedded/process-lock.js';
import { codeOf, ifMissing } from '../store/errors.js';
import type { Settings } from '../store/settings.js';
import { Lifetime } from './lifetime.js';

/** How long requests under way may take once a stop is asked for. */
const DRAIN_MS = 20_000;

export function serve(settings: Settings, withWorker: boolean): Promise<never> {
  return Lifetime.run(settings, async (lifetime) => {
    const { logger } = lifetime;
    requireKeyOffLoopback(settings);
    if (!settings.databaseUrl) await lifetime.keep(claimHome(settings));
    // The code loads while Postgres starts.
    const [store, catalog, { openJobs, startWorker }, { Serving }, { buildApp }] = await Promise.all([
      lifetime.openStore(),
      import('../core/catalog.js').then(({ loadCatalog }) => loadCatalog(settings.plugins)),
      import('../jobs/index.js'),
      import('../serving/index.js'),
      import('../http/app.js'),
    ]);
    const [jobs, serving] = await Promise.all([
      lifetime.keep(openJobs({ store, catalog, logger })),
      lifetime.keep(Serving.start({ store, settings, catalog, logger })),
      withWorker && lifetime.keep(startWorker({ store, logger })),
    ]);
    const services = { settings, catalog, logger, store, jobs, serving };
    const app = await buildApp(services);
    await lifetime.keep({ close: () => drain(app) });
    return `Lintel is ready at ${await listen(app, settings)}`;
  });
}

async function claimHome({ home, scratch }: Settings): Promise<{ close(): void }> {
  await mkdir(home, { recursive: true, mode: 0o700 });
  const lock = new ProcessLock(home, 'serve.lock');
  const holder = await lock.take();
  if (holder) {
    holder.destroy();
    throw new Error(
      `Lintel is already serving from ${home}. Stop it, or set another LINTEL_HOME. \`lintel worker\` can join it.`,
    );
  }
  // No other process takes uploads here, so any that are left were cut off.
  for (const name of (await readdir(scratch).catch(ifMissing)) ?? []) {
    if (name.startsWith('upload-')) await rm(join(scratch, name), { recursive: true, force: true });
  }
  return { close: () => lock.release() };
}

/** Gives the URL. */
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
