import { PassThrough } from 'node:stream';
import type { FastifyInstance, FastifyReply } from 'fastify';

const HEARTBEAT_MILLISECONDS = 15_000;

type SendEvents = (
  reply: FastifyReply,
  events: (signal: AbortSignal) => AsyncIterable<unknown>,
) => FastifyReply;

/** Answers with server-sent events. The signal fires when the caller leaves, or when the app closes, which an open stream would hold up. */
export function eventStreams(app: FastifyInstance): SendEvents {
  const open = new Set<PassThrough>();
  app.addHook('preClose', async () => {
    for (const stream of open) stream.end();
  });
  return (reply, events) => {
    const stream = new PassThrough();
    const left = new AbortController();
    const write = (text: string): unknown => stream.writable && stream.write(text);
    const heartbeat = setInterval(write, HEARTBEAT_MILLISECONDS, ': still here\n\n');
    open.add(stream);
    stream.once('close', () => {
      open.delete(stream);
      clearInterval(heartbeat);
      left.abort();
    });
    const forward = async (): Promise<void> => {
      for await (const event of events(left.signal)) write(`data: ${JSON.stringify(event)}\n\n`);
    };
    forward()
      .catch((error: unknown) => left.signal.aborted || reply.log.warn({ err: error }, 'event stream failed'))
      .finally(() => stream.end());
    return reply
      .type('text/event-stream; charset=utf-8')
      .headers({ 'cache-control': 'no-store', 'x-accel-buffering': 'no', connection: 'close' })
      .send(stream);
  };
}
