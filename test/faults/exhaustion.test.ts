import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { testFolder } from '../support/postgres.js';
import { startService } from '../support/process.js';
import { call, ended, expectToPredict, PLUGIN, send, submit, vectorsCsv } from './client.js';

const home = testFolder();
/** Runs a command with a 48 MB disk as its home, which only that process sees and which ends with it. */
const ON_SMALL_DISK = [
  'unshare',
  '-rm',
  'sh',
  '-c',
  'mount -t tmpfs -o size=48m tmpfs "$0" && exec "$@"',
  home,
];
const hasSmallDisk = spawnSync(ON_SMALL_DISK[0], [...ON_SMALL_DISK.slice(1), 'true']).status === 0;
let service;

beforeAll(async () => {
  const env = { LINTEL_HOME: home, LINTEL_MEMORY_BYTES: String(2 ** 27), LINTEL_THREADS: '1' };
  service = await startService(env, PLUGIN, { wrapper: hasSmallDisk ? ON_SMALL_DISK : [] });
  expect(await ended(service, await submit(service, 'steady'))).toMatchObject({ state: 'succeeded' });
});

test('a job that runs out of memory fails alone', async () => {
  const job = await ended(service, await submit(service, 'glutton', 'Glutton'));
  expect(job).toMatchObject({ state: 'failed', error: expect.stringContaining('out of memory') });
  await expectToPredict(service, 'steady');
});

test.runIf(hasSmallDisk)('a full disk fails uploads and jobs, and serving goes on', async () => {
  const disk = `/proc/${service.child.pid}/root${home}`;
  const { id: dataset } = await call(service, '/datasets', vectorsCsv({ seed: 1 }));
  const full = expect.stringMatching(/disk.* is full/);
  // First only the reserve for Postgres is left, and then nothing.
  for (const left of [2 ** 20, 0]) {
    const { bavail, bsize } = statfsSync(disk);
    writeFileSync(join(disk, `ballast-${left}`), Buffer.alloc(bavail * bsize - left));
    expect(await send(service, '/datasets', vectorsCsv({ seed: 2 }))).toMatchObject({
      status: 507,
      body: { detail: full },
    });
    const { id } = await call(service, '/jobs', { model: 'steady', dataset, recipe: 'linear' });
    expect(await ended(service, id)).toMatchObject({ state: 'failed', error: full });
    await expectToPredict(service, 'steady');
  }
  expect(readdirSync(join(disk, 'blobs', 'incoming'))).toEqual([]);
  rmSync(join(disk, `ballast-${2 ** 20}`));
  expect(await ended(service, await submit(service, 'steady'))).toMatchObject({ result: { version: 2 } });
});
