import type { Client } from 'openapi-fetch';
import { unwrap } from './errors.js';
import type { components, paths } from './schema.js';

type Job = components['schemas']['Job'];

const RECONNECT_MILLISECONDS = 1000;

/** Gives the job at each change, and last in its final state. Unlike `EventSource`, it can send a key. */
export async function* watchJob(
  client: Client<paths>,
  id: string,
  signal?: AbortSignal,
): AsyncGenerator<Job> {
  for (;;) {
    const stream = await unwrap(
      client.GET('/jobs/{id}/events', { params: { path: { id } }, parseAs: 'stream', signal }),
    );
    for await (const data of stream ? dataLines(stream) : []) {
      const job: Job = JSON.parse(data);
      yield job;
      if (job.state !== 'queued' && job.state !== 'running') return;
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
    await reader.cancel();
  }
}
