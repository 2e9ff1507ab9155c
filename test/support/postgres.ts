import { randomUUID } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { connect as connectSocket } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { inject } from 'vitest';
import { connect } from '../../src/store/database/connect.js';
import { readSettings } from '../../src/store/settings.js';

/** An empty folder, which is removed after the run. */
export function testFolder() {
  return mkdtempSync(join(inject('testRun').folder, 'folder-'));
}

export async function runSql(url, sql, values?) {
  const client = await connect(url);
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}

/** The URL of a new, empty database on the run's Postgres. */
export async function testDatabase() {
  const server = await text(connectSocket(inject('testRun').port, '127.0.0.1'));
  if (!server.startsWith('postgres://')) throw new Error(server);
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await runSql(server, `CREATE DATABASE ${name}`);
  return server.replace(/postgres$/, name);
}

/** The variables for a new database and a new home. `DATABASE_URL: ''` gives the home a Postgres of its own. */
export async function testEnvironment(env = {}) {
  return {
    PORT: '0',
    LINTEL_LOG_LEVEL: 'silent',
    LINTEL_TRAINING_PRIORITY: 'normal',
    LINTEL_SAMPLES: 'false',
    LINTEL_HOME: env.LINTEL_HOME ?? testFolder(),
    DATABASE_URL: env.DATABASE_URL ?? (await testDatabase()),
    ...env,
  };
}

export async function testSettings(env = {}) {
  return readSettings(await testEnvironment(env));
}

/** An outage of one test's database, until the function that this gives is called. */
export async function cutOffDatabase(databaseUrl) {
  const name = new URL(databaseUrl).pathname.slice(1);
  const server = databaseUrl.replace(name, 'postgres');
  await runSql(server, `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await runSql(server, 'SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = $1', [
    name,
  ]);
  return () => runSql(server, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
}
