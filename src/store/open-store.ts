import { mkdir } from 'node:fs/promises';
import { openBlobs } from './blobs/open-blobs.js';
import { StoreEvents } from './database/events.js';
import { migrate } from './database/migrate.js';
import { firstConnection, openPostgres } from './database/open-postgres.js';
import { type Log, silentLog } from './log.js';
import type { Settings } from './settings.js';
import type { Store } from './store.js';

/** Starts or joins the embedded Postgres, unless the settings name another, and brings the tables up to date. */
export async function openStore(settings: Settings, log: Log = silentLog): Promise<Store> {
  const closers: (() => unknown)[] = [];
  const release = async (): Promise<void> => {
    for (const close of closers.splice(0).reverse()) await close();
  };
  try {
    await mkdir(settings.scratch, { recursive: true, mode: 0o700 });
    const postgres = await openPostgres(settings, log);
    closers.push(() => postgres.close());
    const databaseUrl = postgres.url;
    const [installation, blobs, { Store }] = await Promise.all([
      prepareDatabase(databaseUrl),
      openBlobs(settings),
      import('./store.js'),
    ]);
    closers.push(() => blobs.close());
    await blobs.claim(installation);
    const events = await StoreEvents.open(databaseUrl, log);
    closers.push(() => events.close());
    return new Store({ settings: { ...settings, databaseUrl }, installation, blobs, events, log, release });
  } catch (error) {
    await release();
    throw error;
  }
}

/** Gives the id of the installation. */
async function prepareDatabase(url: string): Promise<string> {
  const client = await firstConnection(url);
  try {
    await migrate(client);
    return (await client.query<{ id: string }>('SELECT id FROM installation')).rows[0].id;
  } finally {
    await client.end();
  }
}
