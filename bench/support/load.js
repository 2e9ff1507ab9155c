import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const SCRIPT = fileURLToPath(new URL('post.lua', import.meta.url));

/** Posts `body` with wrk. Gives the requests a second, and latencies in milliseconds. */
export async function load(url, body, connections, seconds = 4) {
  const { stdout } = await promisify(execFile)(
    'wrk',
    ['-t1', `-c${connections}`, `-d${seconds}s`, '-s', SCRIPT, url],
    {
      env: { ...process.env, BODY_FILE: body.path, BODY_TYPE: body.type },
    },
  );
  const figures = JSON.parse(stdout.trim().split('\n').at(-1));
  if (figures.errors > 0) throw new Error(`${figures.errors} requests to ${url} failed.`);
  return figures;
}
