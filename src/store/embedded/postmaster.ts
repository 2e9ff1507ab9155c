import { execFile } from 'node:child_process';
import { chmod, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Log } from '../log.js';
import { accountFor } from './account.js';
import { type Launched, launch } from './launch.js';

const POLL_MS = 10;
const PATIENCE_MS = 30_000;
/** The children of a killed Postgres take a moment to notice. */
const STILL_IN_USE = /pre-existing shared memory block|Address already in use/;

/** Resolves when Postgres takes connections. Only the holder of the home's lock may call it. */
export async function startPostmaster(
  folder: string,
  portOf: () => Promise<number>,
  log: Log,
): Promise<Launched> {
  const name = await clusterName(folder);
  // First, as a leftover still holds the port.
  await clearLeftover(folder, name);
  const options = Object.entries({
    cluster_name: name,
    port: await portOf(),
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    max_connections: 300,
    min_wal_size: '16MB',
    max_wal_size: '64MB',
    log_min_error_statement: 'panic',
  }).flatMap(([key, value]) => ['-c', `${key}=${value}`]);
  await chmod(folder, 0o700);
  const account = await accountFor(folder);
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(10 * POLL_MS)) {
    const postmaster = await launch('postgres', (data) => ['-D', data, ...options], { folder, account, log });
    if (await becomesReady(folder, postmaster)) return postmaster;
    const output = await postmaster.ended;
    const mayPass = postmaster.child.signalCode === 'SIGKILL' || STILL_IN_USE.test(output);
    if (!mayPass || Date.now() > deadline)
      throw new Error(`The embedded Postgres in ${folder} did not start:\n${output}`);
    await clearLeftover(folder, name);
  }
}

export async function stopPostmaster({ child, ended }: Launched): Promise<void> {
  child.kill('SIGINT');
  const impatient = setTimeout(() => child.kill('SIGQUIT'), PATIENCE_MS);
  await ended;
  clearTimeout(impatient);
}

/** It shows in the command line, and tells this folder's Postgres from that of a copy. */
async function clusterName(folder: string): Promise<string> {
  const { dev, ino } = await stat(folder, { bigint: true });
  return `lintel-${dev}-${ino}-db`;
}

async function readPidFile(folder: string): Promise<{ pid: number; status?: string }> {
  const lines = (await readFile(join(folder, 'postmaster.pid'), 'utf8').catch(() => '')).split('\n');
  return { pid: Number(lines[0]), status: lines[7]?.trim() };
}

async function becomesReady(folder: string, { child, ended }: Launched): Promise<boolean> {
  let running = true;
  void ended.then(() => {
    running = false;
  });
  for (; running; await sleep(POLL_MS)) {
    const { pid, status } = await readPidFile(folder);
    if (pid === child.pid && status === 'ready') return true;
  }
  return false;
}

/** Postgres itself would take any process with the recorded id, even a dead one not yet reaped, for a rival. */
async function clearLeftover(folder: string, name: string): Promise<void> {
  if (process.platform === 'win32') return;
  const { pid } = await readPidFile(folder);
  const deadline = Date.now() + PATIENCE_MS;
  for (; pid > 0 && (await commandOf(pid)).includes(name); await sleep(5 * POLL_MS)) {
    if (Date.now() > deadline + PATIENCE_MS)
      throw new Error(`The Postgres with process id ${pid} does not stop.`);
    try {
      process.kill(pid, Date.now() > deadline ? 'SIGKILL' : 'SIGINT');
    } catch {
      // It has just ended.
    }
  }
  await rm(join(folder, 'postmaster.pid'), { force: true });
}

async function commandOf(pid: number): Promise<string> {
  if (process.platform === 'linux') return readFile(`/proc/${pid}/cmdline`, 'utf8').catch(() => '');
  return promisify(execFile)('ps', ['-ww', '-o', 'command=', '-p', String(pid)]).then(
    ({ stdout }) => stdout,
    () => '',
  );
}
