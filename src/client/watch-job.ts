import type { Client } from 'openapi-fetch';
import { ApiError, unwrap } from './errors.js';
import type { components, paths } from './schema.js';

type Job = components['schemas']['Job'];

const RECONNECT_MILLISECONDS = 1000;
/** Long enough for the service to restart. */
const MOST_FAILURES = 60;

/** Gives the job at each change, and last in its final state. Unlike `EventSource`, it can send a key. */
export async function* watchJob(
  client: Client<paths>,
  id: string,
  signal?: AbortSignal,
): AsyncGenerator<Job> {
  const request = { params: { path: { id } }, parseAs: 'stream', signal } as const;
  // A service that has never answered is not waited for.
  let failuresLeft = 0;
  for (;;) {
    try {
      const stream = await unwrap(client.GET('/jobs/{id}/events', request));
      for await (const data of stream ? dataLines(stream) : []) {
        const job: Job = JSON.parse(data);
        failuresLeft = MOST_FAILURES;
        yield job;
        if (job.finishedAt) return;
      }
    } catch (error) {
      const isRefusal = error instanceof ApiError && error.status < 500;
      if (isRefusal || signal?.aborted || failuresLeft-- === 0) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, RECONNECT_MILLISECONDS));
  }
}

async function* dataLines(stream: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  const reader = stream.getReader();
  const decoder = new TextDecoder();
  let unfinished = '';
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const lines = (unfinished + decoder.decode(chunk.value, { stream: true })).split('\n');
      unfinished = lines.pop() ?? '';
      for (const line of lines) if (line.startsWith('data: ')) yield line.slice('data: '.length);
    }
  } finally {
    await reader.cancel().catch(() => {});
  }
}
