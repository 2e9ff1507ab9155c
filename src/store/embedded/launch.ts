import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import type { Log } from '../log.js';
import { type Account, handOver } from './account.js';
import { findPrograms } from './programs.js';

const KEPT_LINES = 8;
const LAST_WORDS_MS = 50;

export interface Launched {
  readonly child: ChildProcess;
  /** Resolves, once it has ended, to the last lines that it wrote. */
  readonly ended: Promise<string>;
}

export interface LaunchOptions {
  /** The folder that it works in, which becomes the account's. */
  readonly folder: string;
  readonly account: Account | undefined;
  readonly log: Log;
}

/** `argumentsFor` is given the path by which the program reaches `folder`. */
export async function launch(
  program: 'initdb' | 'postgres',
  argumentsFor: (folder: string) => string[],
  { folder, account, log }: LaunchOptions,
): Promise<Launched> {
  const [programs] = await Promise.all([findPrograms(account), handOver(folder, account)]);
  // The folders above may be closed to the account. An inherited descriptor needs none of them opened up.
  const inherited = account && process.platform === 'linux' ? [openSync(folder, 'r')] : [];
  const child = spawn(
    join(programs, program),
    argumentsFor(inherited.length > 0 ? '/proc/self/fd/3' : folder),
    {
      ...account,
      cwd: programs,
      env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C', TZ: 'UTC' },
      // Out of reach of Ctrl-C, as the service needs its database while it drains.
      detached: true,
      windowsHide: true,
      stdio: ['ignore', 'ignore', 'pipe', ...inherited],
    },
  );
  inherited.forEach(closeSync);
  stopWithThisProcess(child);
  const output = child.stderr as Readable;
  let lines: string[] = [];
  createInterface({ input: output }).on('line', (line) => {
    lines = [...lines, line].slice(-KEPT_LINES);
    log[/\bPANIC\b/.test(line) ? 'warn' : 'debug'](`${program}: ${line}`);
  });
  // Its children may outlive it, and keep the pipe open.
  child.on('exit', () => setTimeout(() => output.destroy(), LAST_WORDS_MS).unref());
  const ended = new Promise<string>((resolve) => {
    child.on('error', (error) => resolve(error.message)).on('close', () => resolve(lines.join('\n')));
  });
  return { child, ended };
}

/** A shell waits on a pipe from this process. The pipe closes also after `kill -9`. */
function stopWithThisProcess(child: ChildProcess): void {
  if (process.platform === 'win32' || child.pid === undefined) return;
  const guard = spawn('/bin/sh', ['-c', `read _; kill -INT ${child.pid}`], {
    detached: true,
    env: {},
    stdio: ['pipe', 'ignore', 'ignore'],
  }).on('error', () => {});
  child.on('exit', () => guard.kill('SIGKILL'));
}
