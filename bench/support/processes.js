import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a server on a free loopback port, and waits until `readyPath` answers. */
export async function startServer(command, args, { env = {}, readyPath = '/readyz' } = {}) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const start = performance.now();
  const child = spawn(command, args, {
    env: { ...process.env, HOST: '127.0.0.1', PORT: port, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => {
      output = (output + text).slice(-10_000);
    });
  const exited = once(child, 'exit');
  const stop = async () => {
    child.kill('SIGTERM');
    await exited;
  };
  while (!(await answers(url + readyPath))) {
    if (child.exitCode !== null || performance.now() - start > 90_000) {
      await stop();
      throw new Error(`${command} ${args.join(' ')} did not start:\n${output}`);
    }
    await sleep(20);
  }
  return { url, pid: child.pid, startSeconds: (performance.now() - start) / 1000, stop };
}

function answers(url) {
  return fetch(url).then(
    (response) => response.ok,
    () => false,
  );
}

/** Samples the summed resident memory of a process and its descendants, Postgres aside. Linux only. */
export function watchMemory(pid) {
  let peak = 0;
  const sample = () => {
    peak = Math.max(peak, residentBytes(pid));
  };
  const timer = setInterval(sample, 50).unref();
  return () => {
    clearInterval(timer);
    sample();
    return peak;
  };
}

function residentBytes(pid) {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'utf8');
    if (/^Name:\s+postgres/.test(status)) return 0;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
    return children.reduce(
      (sum, child) => sum + residentBytes(child),
      1024 * Number(status.match(/VmRSS:\s+(\d+)/)?.[1] ?? 0),
    );
  } catch {
    // It has just ended.
    return 0;
  }
}
