import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { startServer } from './processes.js';

/** Debian's Python, which has its scikit-learn. `-B` leaves no compiled files behind. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';
const pathOf = (file) => fileURLToPath(new URL(`../peers/${file}`, import.meta.url));

export async function trainPeer(...args) {
  return JSON.parse((await promisify(execFile)(PYTHON, ['-B', pathOf('train.py'), ...args])).stdout);
}

export const servePeer = (...args) => startServer(PYTHON, ['-B', pathOf('serve.py'), ...args]);
export const serveBareFastify = () => startServer(process.execPath, [pathOf('bare-fastify.js')]);
