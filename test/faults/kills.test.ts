import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { testEnvironment, testFolder } from '../support/postgres.js';
import {
  descendantsOf,
  isAlive,
  postgresPid,
  runLintel,
  startService,
  startWorker,
} from '../support/process.js';
import { startS3 } from '../support/s3.js';
import { call, ended, eventually, expectToPredict, PLUGIN, submit } from './client.js';

const GATE = join(testFolder(), 'gate');
const ARRIVED = join(testFolder(), 'arrived');
let service;

async function submitUntilGate(model) {
  rmSync(ARRIVED, { force: true });
  writeFileSync(GATE, '');
  const id = await submit(service, model, 'Gate');
  await eventually(() => expect(existsSync(ARRIVED)).toBe(true));
  return id;
}

async function expectOneVersion(id) {
  const { model, ...job } = await ended(service, id);
  expect(job).toMatchObject({ state: 'succeeded', error: null });
  expect((await call(service, `/models/${model}/versions`)).items).toMatchObject([{ version: 1, job: id }]);
  await expectToPredict(service, model);
}

// The tests share one home and run in order, as each start costs seconds.
describe.runIf(process.platform === 'linux')('a service on the embedded Postgres', () => {
  beforeAll(async () => {
    const env = { DATABASE_URL: '', ARRIVED, GATE, LINTEL_LEASE_SECONDS: '3', LINTEL_THREADS: '1' };
    service = await startService(env, PLUGIN);
  });

  test('refuses a second service on its home', async () => {
    const second = await runLintel(['serve'], service.env);
    expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining('already serving') });
  });

  test('finishes a job through kill -9 of Postgres', async () => {
    const id = await submitUntilGate('postgres-killed');
    process.kill(postgresPid(service.env.LINTEL_HOME), 'SIGKILL');
    rmSync(GATE);
    await expectOneVersion(id);
  });

  test('leaves no process after kill -9, and runs the interrupted job again', async () => {
    const id = await submitUntilGate('service-killed');
    const family = descendantsOf(service.child.pid);
    await service.stop('SIGKILL');
    await eventually(() => expect(family.filter(isAlive)).toEqual([]));
    rmSync(GATE);
    service = await startService(service.env, ['--no-worker', ...PLUGIN], { detached: true });
    await expectToPredict(service, 'postgres-killed');
    const worker = await startWorker(service.env, PLUGIN);
    await expectOneVersion(id);
    expect(await worker.stop()).toBe(0);
  });

  test('is backed up as it runs, and restored to another Postgres and to S3', async () => {
    const s3 = await startS3();
    const folder = testFolder();
    expect(await runLintel(['backup', folder], service.env)).toMatchObject({ code: 0 });
    const env = await testEnvironment(s3.env);
    expect(await runLintel(['restore', folder], env)).toMatchObject({ code: 0 });
    const restored = await startService(env, ['--no-worker', ...PLUGIN]);
    await expectToPredict(restored, 'service-killed');
    await restored.stop();
    await s3.close();
  });

  test('leaves no process after Ctrl-C', async () => {
    const family = descendantsOf(service.child.pid);
    expect(family).toContain(postgresPid(service.env.LINTEL_HOME));
    process.kill(-service.child.pid, 'SIGINT');
    expect(await service.stop('SIGINT')).toBe(0);
    expect(family.filter(isAlive)).toEqual([]);
  });
});
