import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { builtFile } from '../../src/core/package-root.js';
import { testEnvironment } from './postgres.js';

const running = new Set();
afterAll(() => Promise.all([...running].map((stop) => stop())));

/** Starts the built `lintel` command, through the command `wrapper` if given. It is stopped after the test file at the latest. */
export function spawnLintel(args, env, { wrapper = [], ...options } = {}) {
  const [command, ...rest] = [...wrapper, process.execPath, builtFile('cli/main.js'), ...args];
  const child = spawn(command, rest, {
    env: { PATH: process.env.PATH, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    ...options,
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  const exited = once(child, 'exit').then(([code]) => code);
  /** Gives the exit code; null after SIGKILL. */
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal);
    return exited;
  };
  running.add(stop);
  return { child, env, output, exited, stop };
}

/** Runs a command to its end: `{code, stdout, stderr}`. */
export async function runLintel(args, env, options?) {
  const { child, output } = spawnLintel(args, env, options);
  const [code] = await once(child, 'close');
  return { code, ...output };
}

async function startReady(args, env, options) {
  const started = spawnLintel(args, env, options);
  const { child, output } = started;
  await new Promise((resolve, reject) => {
    child.stdout.on('data', () => output.stdout.includes(' is ready') && resolve(undefined));
    child.on('close', () => reject(new Error(`lintel ${args[0]} ended: ${output.stderr}`)));
  });
  return started;
}

/** A service on a new home and database, unless `env` names them. Its own `env` starts it again, or a worker for it. */
export async function startService(env = {}, args = [], options?) {
  const all = await testEnvironment({ LINTEL_LOG_LEVEL: 'info', ...env });
  const service = await startReady(['serve', ...args], all, options);
  return { ...service, url: /http:\S+/.exec(service.output.stdout)[0] };
}

export function startWorker(env, args = [], options?) {
  return startReady(['worker', ...args], env, options);
}

/** The process id of the embedded Postgres in `home`. */
export function postgresPid(home) {
  return Number.parseInt(readFileSync(join(home, 'postgres', 'postmaster.pid'), 'utf8'), 10);
}

/** Linux only, as is `descendantsOf`. A dead process that nobody has reaped does not count. */
export function isAlive(pid) {
  return !['Z', undefined].includes(statusOf(pid)[0]);
}

export function descendantsOf(pid) {
  const children = readdirSync('/proc').filter(
    (entry) => /^\d+$/.test(entry) && statusOf(entry)[1] === String(pid),
  );
  return children.flatMap((child) => [Number(child), ...descendantsOf(child)]);
}

function statusOf(pid) {
  try {
    return readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
  } catch {
    return [];
  }
}
