import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { requireKeyOffLoopback } from '../http/access/loopback.js';
import { ProcessLock } from '../store/embedded/process-lock.js';
import { ifMissing } from '../store/errors.js';
import type { Settings } from '../store/settings.js';
import { Lifetime } from './lifetime.js';

export function serve(settings: Settings, withWorker: boolean): Promise<never> {
  return Lifetime.run(settings, async (lifetime) => {
    requireKeyOffLoopback(settings);
    if (!settings.databaseUrl) await lifetime.keep(claimHome(settings));
    // The code loads while Postgres starts.
    const [store, { startApi }] = await Promise.all([lifetime.openStore(), import('./start-api.js')]);
    return `Lintel is ready at ${await startApi(lifetime, store, withWorker)}`;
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
