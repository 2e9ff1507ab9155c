import { createHash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import type { Services } from '../services.js';
import type { Scope } from './scope.js';

const BEARER = /^Bearer +(.+)$/i;

/** What a request may do. Keys are looked up in memory, so they work while Postgres is down. */
export function callerScope(services: Services): (request: FastifyRequest) => Scope {
  const { apiKey } = services.settings;
  if (!apiKey) return () => 'admin';
  const adminHash = hashKey(apiKey);
  return ({ headers }) => {
    const key = BEARER.exec(headers.authorization ?? '')?.[1];
    // Hashes are compared, so the time taken says nothing of the key.
    return key !== undefined && hashKey(key) === adminHash ? 'admin' : 'public';
  };
}

function hashKey(key: string): string {
  return createHash('sha256').update(key).digest('hex');
}
