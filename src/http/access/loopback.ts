import type { IncomingHttpHeaders } from 'node:http';
import { HttpError } from '../problem.js';

const LOOPBACK = /^(?:(?:[\w-]+\.)*localhost\.?|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?$/i;

export function requireKeyOffLoopback({ host, apiKey }: { host: string; apiKey?: string }): void {
  if (apiKey || host === '::1' || LOOPBACK.test(host)) return;
  throw new Error(
    `HOST is ${host}, which other machines can reach. Set LINTEL_API_KEY to a long random key, or listen on 127.0.0.1.`,
  );
}

/** Without a key, only these checks keep out a web page that the user has open: by a rebound name, or by a form. */
export function foreignCaller({ host = 'localhost', origin }: IncomingHttpHeaders): HttpError | undefined {
  if (!LOOPBACK.test(host)) {
    return new HttpError(
      403,
      `The Host "${host}" is not this machine. Use localhost or 127.0.0.1, or set LINTEL_API_KEY to serve other names.`,
    );
  }
  if (origin === undefined || origin === `http://${host}`) return undefined;
  return new HttpError(
    403,
    `The Origin "${origin}" is another site. Call Lintel from a server, or from its own pages.`,
  );
}
