import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { GLIBC_TUNABLES } from '../../dist/jobs/processes/compute-process.js';
import { startServer } from './processes.js';

/** Debian's Python, which has its scikit-learn. `-B` leaves no compiled files behind. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

/**
 * The peers get the allocator settings that Lintel's training has. Debian's OpenBLAS does not know newer processors, and
 * would leave their AVX-512 unused.
 */
const env = {
  GLIBC_TUNABLES,
  ...(/\bavx512vl\b/.test(readFileSync('/proc/cpuinfo', 'utf8')) && { OPENBLAS_CORETYPE: 'SkylakeX' }),
};

const pathOf = (file) => fileURLToPath(new URL(`../peers/${file}`, import.meta.url));

export async function trainPeer(...args) {
  return JSON.parse(
    (
      await promisify(execFile)(PYTHON, ['-B', pathOf('train.py'), ...args], {
        env: { ...process.env, ...env },
      })
    ).stdout,
  );
}

export const servePeer = (...args) => startServer(PYTHON, ['-B', pathOf('serve.py'), ...args], { env });
export const serveBareFastify = () => startServer(process.execPath, [pathOf('bare-fastify.js')]);
