import type pg from 'pg';
import type { Blobs } from '../blobs/blobs.js';
import { NAMED_BLOBS } from '../blobs/collect-blobs.js';
import { openBlobs } from '../blobs/open-blobs.js';
import { firstConnection, openPostgres } from '../database/open-postgres.js';
import { silentLog } from '../log.js';
import type { Settings } from '../settings.js';

/** Unlike `openStore`, it leaves the tables as they are. A transaction that `work` leaves open is rolled back. */
export async function withStorage<T>(
  settings: Settings,
  work: (client: pg.Client, blobs: Blobs) => Promise<T>,
): Promise<T> {
  const blobs = await openBlobs(settings);
  const postgres = await openPostgres(settings, silentLog);
  try {
    const client = await firstConnection(postgres.url);
    return await work(client, blobs).finally(() => client.end());
  } finally {
    blobs.close();
    await postgres.close();
  }
}

export async function namedBlobs(client: pg.Client): Promise<string[]> {
  return (await client.query<{ hash: string }>(NAMED_BLOBS)).rows.map(({ hash }) => hash);
}
