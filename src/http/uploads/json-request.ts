import { readFile } from 'node:fs/promises';
import type { IncomingHttpHeaders } from 'node:http';
import type { FastifyRequest } from 'fastify';
import type { Limits } from '../../core/limits.js';
import { parseJson } from '../json-body.js';
import type { SpooledFile } from './spool.js';

const MOST_BYTES = 64 * 1024;
const OPENS_AN_OBJECT = /^\s*\{/;
const HOLDS_ROWS = /\[|\}\s*\{/;

/**
 * Tells `{"dataset": ...}` from a file of JSON rows; undefined means a file.
 * The Content-Type cannot: both come as JSON, and `curl -d` calls either a form.
 */
export async function jsonRequestIn(
  request: FastifyRequest,
  [{ path, bytes }]: readonly SpooledFile[],
  limits: Limits,
): Promise<unknown> {
  if (request.isMultipart() || bytes > MOST_BYTES) return undefined;
  if (bytes === 0) return {};
  const text = await readFile(path, 'utf8');
  const isRequest =
    OPENS_AN_OBJECT.test(text) &&
    !HOLDS_ROWS.test(text) &&
    (saysJson(request.headers) || text.includes('"dataset"'));
  return isRequest ? parseJson(text, limits) : undefined;
}

export function saysJson(headers: IncomingHttpHeaders): boolean {
  return /^application\/json\s*(;|$)/i.test(headers['content-type'] ?? '');
}
