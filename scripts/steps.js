import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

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

export function hashOf(parts) {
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

export function isCurrent(stamp, inputs) {
  return existsSync(inRoot(stamp)) && readFileSync(inRoot(stamp), 'utf8') === inputs;
}

/** Runs `work` unless the file `stamp` says that it has been run to its end on the same `inputs`. */
export function whenStale(stamp, inputs, work) {
  if (isCurrent(stamp, inputs)) return;
  rmSync(inRoot(stamp), { force: true });
  work();
  mkdirSync(dirname(inRoot(stamp)), { recursive: true });
  writeFileSync(inRoot(stamp), inputs);
}
