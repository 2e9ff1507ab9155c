import { STATUS_CODES } from 'node:http';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type ErrorCode, messageOf } from '../core/errors.js';

/** A refusal that belongs to HTTP itself. The message names the cause, the place and the remedy. */
export class HttpError extends Error {
  override readonly name: string = 'HttpError';

  constructor(
    readonly statusCode: number,
    message: string,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(message);
  }
}

export interface Fault {
  readonly status: number;
  readonly code: string;
  readonly detail: string;
}

const LIBRARY_STATUSES: Record<ErrorCode, number> = {
  'invalid-data': 422,
  'invalid-pipeline': 422,
  'invalid-model': 422,
  'unsupported-format': 415,
  'limit-exceeded': 413,
  cancelled: 409,
};

const STATUSES = new Map<unknown, number>([
  ...Object.entries(LIBRARY_STATUSES),
  ['not-found', 404],
  ['conflict', 409],
  ['unavailable', 503],
  ['overloaded', 503],
  ['storage-full', 507],
]);

const FRAMEWORK_DETAILS = new Map<unknown, (request: FastifyRequest) => string>([
  [
    'FST_ERR_CTP_INVALID_MEDIA_TYPE',
    ({ headers }) =>
      `This route does not read the Content-Type "${headers['content-type'] ?? ''}". /docs lists the types that it takes.`,
  ],
  [
    'FST_ERR_CTP_BODY_TOO_LARGE',
    ({ routeOptions }) =>
      `The body is too large: this route takes ${routeOptions.bodyLimit} bytes. Send less in one request.`,
  ],
  ['FST_ERR_BAD_URL', () => 'The path has a broken percent escape. Write a literal % as %25.'],
]);

/** What the caller is told of an error. Only a fault of the service itself is a 500, and its cause stays in the log. */
export function faultOf(error: unknown, request: FastifyRequest): Fault {
  const { code, statusCode } = Object(error) as { code?: unknown; statusCode?: number };
  const known = STATUSES.get(code);
  if (known) return { status: known, code: String(code), detail: messageOf(error) };
  if (code === 'ENOSPC' || code === 'EDQUOT') {
    return { status: 507, code: 'storage-full', detail: 'The disk is full. Free some space, and try again.' };
  }
  if (statusCode && (error instanceof HttpError || (statusCode >= 400 && statusCode < 500))) {
    return plainFault(statusCode, FRAMEWORK_DETAILS.get(code)?.(request) ?? messageOf(error));
  }
  return plainFault(500, `The service failed. Its log has the cause, under the request id ${request.id}.`);
}

/** The one error handler: RFC 9457. */
export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const { status, code, detail } = faultOf(error, request);
  if (status === 500) request.log.error({ err: error }, 'request failed');
  if (status === 503) reply.header('retry-after', '1');
  if (error instanceof HttpError) reply.headers(error.headers);
  reply
    .code(status)
    .type('application/problem+json; charset=utf-8')
    .send(
      JSON.stringify({
        type: 'about:blank',
        title: STATUS_CODES[status],
        status,
        detail,
        code,
        requestId: request.id,
      }),
    );
}

function plainFault(status: number, detail: string): Fault {
  return { status, code: (STATUS_CODES[status] ?? 'error').toLowerCase().replaceAll(' ', '-'), detail };
}
