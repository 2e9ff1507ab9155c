import type { FastifyReply } from 'fastify';

/** Fires when the caller hangs up before the answer, so that work for nobody stops. */
export function callerLeft({ raw }: FastifyReply): AbortSignal {
  const left = new AbortController();
  if (raw.destroyed) left.abort();
  raw.once('close', () => raw.writableFinished || left.abort());
  return left.signal;
}
