// Kills the service, its worker and its Postgres with SIGKILL at seeded random moments, under uploads and jobs.
// Usage: node bench/kills.js [--kills 50] [--seed 1]. It fails if anything acknowledged is lost or doubled.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { builtFile } from '../dist/core/package-root.js';
import { Random } from '../dist/core/random.js';
import { PATIENCE_MS, Workload } from './support/kill-workload.js';
import { freePort } from './support/processes.js';
import { median, printHeader, printRow, rounded } from './support/report.js';

const RECOVERY_SECONDS = 60;
/** This share of the kills comes without waiting for the recovery from the one before. */
const HASTY = 0.3;

const { values } = parseArgs({
  options: { kills: { type: 'string', default: '50' }, seed: { type: 'string', default: '1' } },
});
const random = new Random(Number(values.seed));
const folder = mkdtempSync(join(tmpdir(), 'lintel-kills-'));
const env = {
  PATH: process.env.PATH,
  LINTEL_HOME: join(folder, 'home'),
  PORT: await freePort(),
  // By default, training would wait for all else on a busy machine.
  LINTEL_TRAINING_PRIORITY: 'normal',
};
const workload = new Workload(`http://127.0.0.1:${env.PORT}`);
const COMMANDS = { service: ['serve', '--no-worker'], worker: ['worker'] };
const children = {};
const kills = { service: 0, worker: 0, postgres: 0 };
const recoveries = [];

function start(name) {
  const log = openSync(join(folder, `${name}.log`), 'a');
  children[name] = spawn(process.execPath, [builtFile('cli/main.js'), ...COMMANDS[name]], {
    env,
    stdio: ['ignore', log, log],
  });
}

async function stop(name, signal) {
  assert.equal(children[name].exitCode ?? children[name].signalCode, null, `The ${name} ended by itself.`);
  children[name].kill(signal);
  await once(children[name], 'exit');
}

/** The process that the lock file names, once that is this home's Postgres and not a stale id. */
async function runningPostgres() {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(50)) {
    try {
      const pid = Number.parseInt(
        readFileSync(join(env.LINTEL_HOME, 'postgres', 'postmaster.pid'), 'utf8'),
        10,
      );
      const parent = Number(/PPid:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
      if (Object.values(children).some((child) => child.pid === parent)) return pid;
    } catch {
      // It is between two starts.
    }
  }
  throw new Error('Postgres was not started again.');
}

async function killAtRandom() {
  for (let left = Number(values.kills) - 1; left >= 0; left--) {
    await sleep(random.below(3000));
    const name = Object.keys(kills)[random.below(3)];
    if (name === 'postgres') {
      process.kill(await runningPostgres(), 'SIGKILL');
    } else {
      await stop(name, 'SIGKILL');
      start(name);
    }
    kills[name]++;
    console.error(`${new Date().toISOString()} killed the ${name}; ${left} to go`);
    if (random.next() >= HASTY || left === 0) recoveries.push(await recovery());
  }
  workload.isStopping = true;
}

/** The seconds until the service answers, and the jobs that were under way have succeeded. */
async function recovery() {
  const since = Date.now();
  const interrupted = workload.unfinished();
  await workload.call('/jobs?limit=1');
  while (workload.unfinished().some((id) => interrupted.includes(id))) {
    assert(Date.now() - since < PATIENCE_MS, `The jobs ${interrupted} never ended.`);
    await sleep(100);
  }
  return (Date.now() - since) / 1000;
}

process.on('exit', (code) => {
  for (const child of Object.values(children)) child.kill('SIGKILL');
  if (code !== 0) console.error(`The home and the logs are in ${folder}`);
});
Object.keys(COMMANDS).forEach(start);
await workload.call('/readyz');
await Promise.all([workload.runClient(0), workload.runClient(1), killAtRandom()]);
await workload.verify();
await Promise.all(Object.keys(COMMANDS).map((name) => stop(name, 'SIGTERM')));
rmSync(folder, { recursive: true });

printHeader(
  'Kills: service, worker, Postgres',
  'Data sets',
  'Jobs',
  'Jobs run again',
  'Recovery: median, longest',
);
printRow(
  Object.values(kills).join(', '),
  workload.datasets.length,
  workload.jobs.size,
  [...workload.jobs.values()].filter(({ attempts }) => attempts > 1).length,
  `${rounded(median(recoveries))} s, ${rounded(Math.max(...recoveries))} s`,
);
console.log('\nNothing acknowledged was lost, and each job has exactly one version.');
assert(Math.max(...recoveries) < RECOVERY_SECONDS, `A recovery took over ${RECOVERY_SECONDS} s.`);
