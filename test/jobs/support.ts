import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pino } from 'pino';
import { vi } from 'vitest';
import { loadCatalog } from '../../src/core/catalog.js';
import { Random } from '../../src/core/random.js';
import { openJobs, startWorker } from '../../src/jobs/index.js';
import { openStore, readSettings } from '../../src/store/index.js';
import { testEnvironment, testFolder } from '../support/postgres.js';
import { startWorker as startWorkerProcess } from '../support/process.js';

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

/** Label-first CSV of noisy 8x8 images: rows of stripes, columns of stripes, or a chessboard. */
export function imagesCsv(rows, seed = 1) {
  const random = new Random(seed);
  const isLit = (kind, pixel) => [pixel >> 3, pixel, pixel + (pixel >> 3)][kind] % 2;
  const pixels = (kind) =>
    Array.from({ length: 64 }, (_, pixel) => 55 * isLit(kind, pixel) + random.below(200));
  return Array.from({ length: rows }, (_, row) => [row % 3, ...pixels(row % 3)].join(',')).join('\n');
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
  return vi.waitUntil(check, { timeout: 30_000, interval: 25 });
}

/** `lintel worker`, with a home of its own. */
export async function spawnWorker(env) {
  const { child, output, stop } = await startWorkerProcess({
    ...env,
    LINTEL_HOME: testFolder(),
    LINTEL_LOG_LEVEL: 'info',
  });
  const linesOf = (job) => output.stderr.split('\n').filter((line) => line.includes(`"job":"${job}"`));
  return {
    pid: child.pid,
    tasksOf: (job) => linesOf(job).filter((line) => line.includes('A task is done')).length,
    hasStarted: (job) => linesOf(job).some((line) => line.includes('The job has started')),
    kill: () => stop('SIGKILL'),
  };
}
