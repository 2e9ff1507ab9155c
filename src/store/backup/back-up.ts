import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import type pg from 'pg';
import { LOCKS } from '../database/locks.js';
import { appliedMigrations } from '../database/migrate.js';
import { moveIntoPlace } from '../durable-files.js';
import { dataFolderOf } from '../embedded/cluster.js';
import type { Settings } from '../settings.js';
import { BACKUP_VERSION, type BackupSummary, blobsIn, databaseFileOf, TABLES } from './backup-format.js';
import { namedBlobs, withStorage } from './with-storage.js';

const ROWS_IN_A_LINE = 20;

/**
 * Writes one moment of a store, which may be in use, to `folder`.
 * An earlier backup there stays whole until this one is, and its blobs are not copied again.
 */
export async function backUp(settings: Settings, folder: string): Promise<BackupSummary> {
  if (!settings.databaseUrl && !existsSync(dataFolderOf(settings.home))) {
    throw new Error(
      `There is no database in ${settings.home}. Set LINTEL_HOME or DATABASE_URL as for the service.`,
    );
  }
  await mkdir(folder, { recursive: true, mode: 0o700 });
  return withStorage(settings, async (client, blobs) => {
    // Taken before the snapshot, so that no blob which the snapshot names is collected.
    await client.query(`SELECT pg_advisory_lock_shared(${LOCKS.blobs})`);
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    const summary = { rows: 0 };
    const unfinished = `${databaseFileOf(folder)}.unfinished`;
    await writeFile(unfinished, linesOf(client, summary), { mode: 0o600 });
    const hashes = await namedBlobs(client);
    await client.query('COMMIT');
    const copies = blobsIn(folder);
    for (const hash of hashes) {
      if ((await copies.writtenAt(hash)) === undefined) await copies.put(await blobs.get(hash));
    }
    await moveIntoPlace(unfinished, databaseFileOf(folder));
    return { ...summary, blobs: hashes.length };
  });
}

async function* linesOf(client: pg.Client, summary: { rows: number }): AsyncGenerator<string> {
  const line = (entry: object): string => `${JSON.stringify(entry)}\n`;
  const migrations = await appliedMigrations(client);
  yield line({ lintelBackup: BACKUP_VERSION, createdAt: new Date(), migrations });
  for (const table of TABLES) {
    await client.query(`DECLARE source NO SCROLL CURSOR FOR SELECT row_to_json(t) AS row FROM ${table} t`);
    for (;;) {
      const { rows } = await client.query<{ row: unknown }>(`FETCH ${ROWS_IN_A_LINE} FROM source`);
      if (rows.length === 0) break;
      summary.rows += rows.length;
      yield line({ table, rows: rows.map(({ row }) => row) });
    }
    await client.query('CLOSE source');
  }
  yield line({ total: summary.rows });
}
