import { randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { type FastifyReply, type FastifyRequest, LogController } from 'fastify';

const CALLERS_ID = /^[\w.:=-]{1,128}$/;

/** Keeps a caller's `X-Request-Id`, so that one id can follow a request through several services. */
export function requestIds(): (request: IncomingMessage) => string {
  const prefix = randomBytes(4).toString('hex');
  let count = 0;
  return ({ headers: { 'x-request-id': given } }) =>
    typeof given === 'string' && CALLERS_ID.test(given) ? given : `${prefix}-${(++count).toString(36)}`;
}

/** One line a request, without query, headers or body. Successful predictions and probes show at `debug` only. */
export class RequestLog extends LogController {
  constructor() {
    super({ disableRequestLogging: true, requestIdLogLabel: 'requestId' });
  }

  override requestCompleted(_error: unknown, request: FastifyRequest, reply: FastifyReply): void {
    const { statusCode: status } = reply;
    const isRoutine =
      status < 400 && (request.requiredScope === 'predict' || request.requiredScope === 'public');
    if (isRoutine && request.log.level === 'info') return;
    const line = {
      method: request.method,
      path: pathOf(request),
      status,
      milliseconds: Math.round(reply.elapsedTime),
    };
    request.log[isRoutine ? 'debug' : 'info'](line, 'request');
  }
}

export function pathOf({ url }: FastifyRequest): string {
  return url.split('?', 1)[0];
}
