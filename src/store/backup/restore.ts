import { createReadStream, existsSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type pg from 'pg';
import type { z } from 'zod';
import { applyMigrations, migrationNames } from '../database/migrate.js';
import type { Settings } from '../settings.js';
import {
  BACKUP_VERSION,
  type BackupSummary,
  blobsIn,
  databaseFileOf,
  entrySchema,
  headerSchema,
  TABLES,
} from './backup-format.js';
import { namedBlobs, withStorage } from './with-storage.js';

/** Fills an empty store from the backup in `folder`, wholly or not at all. */
export async function restore(settings: Settings, folder: string): Promise<BackupSummary> {
  const file = databaseFileOf(folder);
  if (!existsSync(file)) throw new Error(`${folder} holds no finished backup. \`lintel backup\` makes one.`);
  return withStorage(settings, async (client, blobs) => {
    await client.query('BEGIN');
    const rows = await insertRows(client, file);
    await continuePositions(client);
    await applyMigrations(client, await migrationNames());
    const hashes = await namedBlobs(client);
    const copies = blobsIn(folder);
    for (const hash of hashes) {
      const bytes = await copies.get(hash).catch((cause: unknown) => {
        throw new Error(`The backup is damaged: ${copies.fileOf(hash)} is missing or has changed.`, {
          cause,
        });
      });
      await blobs.put(bytes);
    }
    await client.query('COMMIT');
    return { rows, blobs: hashes.length };
  });
}

async function insertRows(client: pg.Client, file: string): Promise<number> {
  const damaged = new Error(`The backup is damaged: ${file} is cut short or has changed.`);
  const parse = <T>(schema: z.ZodType<T>, line: string): T => {
    try {
      return schema.parse(JSON.parse(line));
    } catch {
      throw damaged;
    }
  };
  let count: number | undefined;
  for await (const line of createInterface({ input: createReadStream(file) })) {
    if (count === undefined) {
      await createTables(client, parse(headerSchema, line));
      count = 0;
      continue;
    }
    const entry = parse(entrySchema, line);
    if ('total' in entry) {
      if (entry.total === count) return count;
      break;
    }
    const { table, rows } = entry;
    await client.query(`INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, $1)`, [
      JSON.stringify(rows),
    ]);
    count += rows.length;
  }
  throw damaged;
}

/** The tables as they were when the backup was made. Later migrations run on the restored rows. */
async function createTables(
  client: pg.Client,
  { lintelBackup, migrations }: z.output<typeof headerSchema>,
): Promise<void> {
  const known = await migrationNames();
  if (lintelBackup > BACKUP_VERSION || migrations.some((name) => !known.includes(name))) {
    throw new Error('The backup comes from a newer Lintel. Upgrade this one.');
  }
  await applyMigrations(client, migrations);
  for (const table of TABLES) {
    if ((await client.query(`SELECT 1 FROM ${table} LIMIT 1`)).rowCount === 0) continue;
    throw new Error(
      `The database already has ${table}. Restore into a new LINTEL_HOME, or into an empty database.`,
    );
  }
}

async function continuePositions(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ name: string }>(
    `SELECT table_name AS name FROM information_schema.columns
     WHERE table_schema = current_schema() AND column_name = 'position' AND table_name = ANY($1)`,
    [TABLES],
  );
  for (const { name } of rows) {
    await client.query(`SELECT setval(pg_get_serial_sequence($1, 'position'), max(position)) FROM ${name}`, [
      name,
    ]);
  }
}
