import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from 'vitest';
import { spawnLintel } from '../support/process.js';

/** Runs `lintel` with `env`, and with `input` on its standard input. */
export function commandLine(env = () => ({})) {
  const start = (args, { input = '', more = {}, ...options } = {}) => {
    const all = { LINTEL_THREADS: '1', LINTEL_DEVICE: 'cpu', ...env(), ...more };
    const { child, output } = spawnLintel(args, all, { stdio: 'pipe', ...options });
    child.stdin.on('error', () => {}).end(input);
    return { child, output, ended: once(child, 'close').then(([code]) => ({ code, ...output })) };
  };
  const run = (args, options?) => start(args, options).ended;
  const succeed = async (args, options?) => {
    const result = await run(args, options);
    expect(result.code, result.stderr).toBe(0);
    return result;
  };
  const json = async (args, options?) => JSON.parse((await succeed([...args, '--json'], options)).stdout);
  return { start, run, succeed, json };
}

/** A server on loopback that is not Lintel. Once closed, its URL is one at which nothing answers. */
export async function otherServer() {
  const server = createServer((_, response) =>
    response.setHeader('content-type', 'text/html').end('<p>Hello'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => once(server.close(), 'close') };
}

export const tableRows = [
  ['plan', 'age', 'label'],
  ...Array.from({ length: 40 }, (_, row) => [
    row % 2 ? 'pro' : 'free',
    20 + row,
    row % 2 ? 'stays' : 'leaves',
  ]),
];
