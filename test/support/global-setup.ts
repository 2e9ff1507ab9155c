import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EmbeddedPostgres } from '../../src/store/embedded/embedded-postgres.js';

/** One Postgres for the whole run. It starts when a test file first asks this small server for its URL. */
export default async function setup(project) {
  const folder = await mkdtemp(join(tmpdir(), 'lintel-test-'));
  let started: Promise<EmbeddedPostgres> | undefined;
  const server = createServer(async (socket) => {
    socket.on('error', () => {});
    started ??= EmbeddedPostgres.open(join(folder, 'shared'));
    socket.end(await started.then(({ url }) => url, String));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  project.provide('testRun', { folder, port: server.address().port });
  return async () => {
    server.close();
    await (await started?.catch(() => undefined))?.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  };
}
