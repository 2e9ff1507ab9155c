import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pino } from 'pino';
import { vi } from 'vitest';
import { loadCatalog } from '../../src/core/catalog.js';
import { Random } from '../../src/core/random.js';
import { openJobs, startWorker } from '../../src/jobs/index.js';
import { openStore, readSettings } from '../../src/store/index.js';
import { testEnvironment, testFolder } from '../support/postgres.js';

export const PLUGIN = join(import.meta.dirname, 'troubled-nodes.js');

/** An API process's side of the jobs, on a new database. `work()` starts a worker in this process. */
export async function openService(given = {}) {
  const env = await testEnvironment({
    LINTEL_TRAINING_PRIORITY: 'normal',
    LINTEL_THREADS: '1',
    LINTEL_STORAGE: testFolder(),
    ...given,
  });
  const store = await openStore(readSettings(env));
  const logger = pino({ level: process.env.LINTEL_LOG_LEVEL ?? 'silent' });
  const jobs = await openJobs({ store, catalog: await loadCatalog(store.settings.plugins), logger });
  const workers = [];

  async function until(id, reached) {
    for await (const job of jobs.watch(id)) if (reached(job) || job.finishedAt) return job;
  }

  return {
    env,
    store,
    jobs,
    until,
    ended: (id) => until(id, () => false),
    train: async (request) => until((await jobs.submitTraining(request)).id, () => false),
    upload: (name, content, options = {}) => jobs.ingest([fileOf(name, content)], options),
    async work() {
      workers.push(await startWorker({ store, logger }));
      return workers.at(-1);
    },
    async close() {
      await Promise.all([jobs.close(), ...workers.map((worker) => worker.close())]);
      await store.close();
    },
  };
}

export function fileOf(name, content) {
  const path = join(testFolder(), 'upload');
  writeFileSync(path, content);
  return { name, path };
}

/** Label-first CSV of three noisy classes. `shift` gives each row the label of another class. */
export function vectorsCsv(rows, { width = 6, seed = 1, shift = 0, noise = 150 } = {}) {
  const random = new Random(seed);
  return Array.from({ length: rows }, (_, row) => {
    const values = Array.from({ length: width }, (_, column) =>
      Math.floor((column % 3 === row % 3 ? 255 - noise : 0) + noise * random.next()),
    );
    return [(row + shift) % 3, ...values].join(',');
  }).join('\n');
}

export function textsCsv(rows, seed = 1) {
  const random = new Random(seed);
  const word = (topic) => `w${Math.floor(random.next() * 60) + 10 * topic}`;
  const line = (_, row) => `topic${row % 3},${Array.from({ length: 8 }, () => word(row % 3)).join(' ')}`;
  return ['label,text', ...Array.from({ length: rows }, line)].join('\n');
}

export function withNode(node, params) {
  return { steps: [{ node, params }, 'LeastSquares'] };
}

/** Controls and observes the plugin's `Steps` and `Pieces`. */
export function stepControl(...held) {
  const folder = testFolder();
  for (const step of held) writeFileSync(join(folder, `hold-${step}`), '');
  writeFileSync(join(folder, 'log'), '');
  const events = (kind) =>
    readFileSync(join(folder, 'log'), 'utf8')
      .split('\n')
      .filter((line) => line.startsWith(kind))
      .map((line) => line.split(' ').slice(1).map(Number))
      .map(([step, worker, pid]) => ({ step, worker, pid }));
  return {
    folder,
    events,
    started: (step) => eventually(() => events('start').find((event) => event.step === step)),
    release: (step) => rmSync(join(folder, `hold-${step}`)),
    fail: (step) => writeFileSync(join(folder, `fail-${step}`), ''),
  };
}

export function eventually(check) {
  return vi.waitUntil(check, { timeout: 60_000, interval: 25 });
}

export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // Where nothing reaps orphans, a dead process keeps its id.
    return process.platform !== 'linux' || !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** A worker in a process and a home of its own. */
export async function spawnWorker(env) {
  const child = fork(join(import.meta.dirname, 'worker-process.js'), {
    env: { ...process.env, ...env, LINTEL_HOME: testFolder() },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    execArgv: [],
  });
  const log = [];
  createInterface({ input: child.stdout }).on('line', (line) => log.push(JSON.parse(line)));
  const exited = once(child, 'exit');
  await Promise.race([once(child, 'message'), exited]);
  return { pid: child.pid, log, kill: () => child.kill('SIGKILL') && exited };
}
