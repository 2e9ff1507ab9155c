import { randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type pg from 'pg';
import { packageRoot } from '../../core/package-root.js';
import { hashBytes } from '../blobs/blobs.js';
import { LOCKS } from './locks.js';

const MIGRATIONS = join(packageRoot, 'prisma', 'migrations');

/** As `prisma migrate` makes it, so that tool can read our history. */
const HISTORY_TABLE = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id VARCHAR(36) PRIMARY KEY,
  checksum VARCHAR(64) NOT NULL,
  finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL,
  logs TEXT,
  rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
  applied_steps_count INTEGER NOT NULL DEFAULT 0
)`;

export async function migrationNames(folder: string = MIGRATIONS): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  return entries.flatMap((entry) => (entry.isDirectory() ? [entry.name] : [])).sort();
}

export async function appliedMigrations(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ migration_name: string }>(
    'SELECT migration_name FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY migration_name',
  );
  return rows.map((row) => row.migration_name);
}

/** Applies the missing migrations, all or none. On a failure, close `client`. */
export async function migrate(client: pg.Client, folder: string = MIGRATIONS): Promise<void> {
  await client.query('BEGIN');
  await applyMigrations(client, await migrationNames(folder), folder);
  await client.query('COMMIT');
}

/** Within a transaction, which then keeps other processes from migrating until it ends. */
export async function applyMigrations(
  client: pg.Client,
  names: readonly string[],
  folder: string = MIGRATIONS,
): Promise<void> {
  await client.query(`SELECT pg_advisory_xact_lock(${LOCKS.migrations}); ${HISTORY_TABLE}`);
  const applied = await appliedMigrations(client);
  const unknown = applied.find((name) => !names.includes(name));
  if (unknown) {
    throw new Error(
      `The database has the migration "${unknown}", so it belongs to a newer Lintel or to another program. Upgrade Lintel, or give it a database of its own.`,
    );
  }
  for (const name of names.filter((name) => !applied.includes(name))) {
    const sql = await readFile(join(folder, name, 'migration.sql'), 'utf8');
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), hashBytes(sql), name],
    );
  }
}
