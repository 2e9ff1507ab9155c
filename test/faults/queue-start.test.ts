import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Queues } from '../../dist/jobs/queues.js';
import { cutOffDatabase, testSettings } from '../support/postgres.js';

test('a queue worker that starts during an outage fails, and does not spin', async () => {
  const settings = await testSettings();
  let reports = 0;
  let worker;
  // Closing ends a spin, which no timer could.
  const warn = () => ++reports === 1000 && worker.close(true);
  const queues = await Queues.open(settings, { info() {}, error() {}, warn });
  const bringBack = await cutOffDatabase(settings.databaseUrl);
  worker = queues.work('units', async () => {});
  await expect(worker.waitUntilReady()).rejects.toThrow();
  await sleep(200);
  expect(reports).toBeLessThan(10);
  await bringBack();
  await worker.close();
  await queues.close();
});
