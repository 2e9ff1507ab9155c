import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { pipeline, Readable } from 'node:stream';

const CONNECT_MS = 10_000;
const WITHOUT_BODY = [204, 205, 304];

/**
 * A `fetch` for long uploads. Node's own keeps a streamed body in memory in case of a redirect, and waits only five minutes
 * for an answer, which the service gives once it has read the whole data set.
 */
export function httpFetch(request: Request): Promise<Response> {
  return new Promise((resolve, reject) => {
    const { url, method, headers, signal, body } = request;
    const send = url.startsWith('https:') ? httpsRequest : httpRequest;
    // Asked to close, a server that refuses an upload early would break the connection before its answer is read.
    const sent = { ...Object.fromEntries(headers), ...(body && { connection: 'keep-alive' }) };
    const outgoing = send(url, { method, headers: sent, signal, agent: false });
    outgoing.on('error', reject).on('response', (incoming) => {
      // Holds on to `request`, whose signal follows the caller's only while it lives.
      incoming.on('close', () => request.body && outgoing.destroy());
      resolve(toResponse(incoming));
    });
    outgoing.on('socket', (socket) => {
      const timer = setTimeout(() => outgoing.destroy(new Error('the connection timed out')), CONNECT_MS);
      socket.once('connect', () => clearTimeout(timer)).once('close', () => clearTimeout(timer));
    });
    if (body) pipeline(Readable.fromWeb(body), outgoing, (error) => error && reject(error));
    else outgoing.end();
  });
}

function toResponse(incoming: IncomingMessage): Response {
  const { statusCode: status = 500, headersDistinct } = incoming;
  const headers = Object.entries(headersDistinct).map(([name, values = []]) => [name, values.join(', ')]);
  const hasBody = !WITHOUT_BODY.includes(status);
  if (!hasBody) incoming.resume();
  return new Response(hasBody ? incoming : null, { status, headers });
}
