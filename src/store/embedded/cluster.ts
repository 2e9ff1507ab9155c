import { randomBytes, randomInt } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { moveIntoPlace } from '../durable-files.js';
import type { Log } from '../log.js';
import { accountFor } from './account.js';
import { launch } from './launch.js';

const USER = 'lintel';
const STAGING = 'postgres-new-';
/** Below the ports that systems give to outgoing connections, which could take ours during a restart. */
const PORTS = [20_000, 32_000] as const;

export function dataFolderOf(home: string): string {
  return join(home, 'postgres');
}

function passwordFileOf(home: string): string {
  return join(home, 'postgres-password');
}

export async function urlOf(home: string, port: number): Promise<string> {
  const password = await readFile(passwordFileOf(home), 'utf8');
  return `postgres://${USER}:${password.trim()}@127.0.0.1:${port}/postgres`;
}

/** Makes the database files unless they are there. An interrupted run leaves nothing in the way of the next. */
export async function createCluster(home: string, log: Log): Promise<void> {
  const dataFolder = dataFolderOf(home);
  if (existsSync(dataFolder)) return;
  for (const name of (await readdir(home)).filter((entry) => entry.startsWith(STAGING))) {
    await rm(join(home, name), { recursive: true, force: true, maxRetries: 5 });
  }
  const folder = await mkdtemp(join(home, STAGING));
  try {
    const password = randomBytes(24).toString('hex');
    for (const name of ['kept', 'given']) await writeFile(join(folder, name), password, { mode: 0o600 });
    await moveIntoPlace(join(folder, 'kept'), passwordFileOf(home));
    const { child, ended } = await launch('initdb', initdbArguments, {
      folder,
      account: await accountFor(dataFolder),
      log,
    });
    const output = await ended;
    if (child.exitCode !== 0)
      throw new Error(`The embedded Postgres could not be set up in ${home}:\n${output}`);
    await moveIntoPlace(join(folder, 'data'), dataFolder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function initdbArguments(folder: string): string[] {
  return [
    `--pgdata=${join(folder, 'data')}`,
    `--pwfile=${join(folder, 'given')}`,
    `--username=${USER}`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
    '--wal-segsize=4',
  ];
}

/** The port of the last run if it is free, as processes that joined that run may still be calling it. */
export async function choosePort(home: string): Promise<number> {
  const file = join(home, 'postgres-port');
  const last = Number(await readFile(file, 'utf8').catch(() => 0));
  if (last > 0 && (await isFree(last))) return last;
  for (let attempt = 0; attempt < 100; attempt++) {
    const port = randomInt(...PORTS);
    if (!(await isFree(port))) continue;
    await writeFile(file, String(port));
    return port;
  }
  throw new Error('The embedded Postgres found no free port on 127.0.0.1. Set DATABASE_URL.');
}

async function isFree(port: number): Promise<boolean> {
  const server = createServer((socket) => socket.destroy());
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
    await once(server.close(), 'close');
    return true;
  } catch {
    return false;
  }
}
