import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const COMPILER = 'node_modules/typescript-native/bin/tsc';
const LONGEST_STEP_MS = 600_000;

const root = fileURLToPath(new URL('..', import.meta.url));

export function inRoot(path) {
  return join(root, path);
}

/** A failure ends this process too. The output goes to stderr, as stdout belongs to the command that follows. */
export function run(command, args, env = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ['ignore', 2, 2],
  });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

export function runNode(script, args, env) {
  run(process.execPath, [inRoot(script), ...args], env);
}

function hashOf(parts) {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}

export function contentsOf(...paths) {
  return hashOf(paths.map((path) => readFileSync(inRoot(path))));
}

/** Changes when a file under `folder` is edited, added or removed. It reads none of them. */
export function stateOf(folder) {
  const files = readdirSync(inRoot(folder), { recursive: true }).sort();
  return hashOf(
    files.map((file) => {
      const { size, mtimeMs } = statSync(join(root, folder, file));
      return `${file} ${size} ${mtimeMs}\n`;
    }),
  );
}

/** Runs `work` unless the file `stamp` says that it has been run to its end on the same `inputs`. */
export function whenStale(stamp, inputs, work) {
  const path = inRoot(stamp);
  exclusively(
    () => textOf(path) === inputs,
    () => {
      rmSync(path, { force: true });
      work();
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, inputs);
    },
  );
}

/** Of two commands that start together on a fresh clone, one does the work and the other waits. */
export function exclusively(isDone, work) {
  if (isDone()) return;
  const lock = inRoot('.build-lock');
  while (!takeLock(lock)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  const release = () => rmSync(lock, { force: true });
  process.on('exit', release);
  if (!isDone()) work();
  process.off('exit', release);
  release();
}

function takeLock(lock) {
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
  }
  const age = Date.now() - (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
  if (age > LONGEST_STEP_MS || (age > 1000 && !isRunning(Number(textOf(lock)))))
    rmSync(lock, { force: true });
  return false;
}

function isRunning(pid) {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}

function textOf(path) {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}
