import { setTimeout as sleep } from 'node:timers/promises';
import { pino } from 'pino';
import supertest from 'supertest';
import { loadCatalog } from '../../dist/core/catalog.js';
import { buildApp } from '../../dist/http/app.js';
import { openJobs, startWorker } from '../../dist/jobs/index.js';
import { Serving } from '../../dist/serving/index.js';
import { openStore } from '../../dist/store/index.js';
import { testSettings } from './postgres.js';

const DEFAULTS = { LINTEL_DEVICE: 'cpu', LINTEL_THREADS: '1', LINTEL_TRAINING_PRIORITY: 'normal' };

/**
 * The real service on a database of its own, listening on loopback. `api` is a supertest agent that sends the admin key, if
 * `env` sets one. `prepare` gets the app before it listens.
 */
export async function startApp(
  env = {},
  { worker: hasWorker = true, logger = pino({ level: 'silent' }), prepare } = {},
) {
  const store = await openStore(await testSettings({ ...DEFAULTS, ...env }));
  const { settings } = store;
  const catalog = await loadCatalog(settings.plugins);
  const [jobs, serving] = await Promise.all([
    openJobs({ store, catalog, logger }),
    Serving.start({ settings, store, catalog, logger }),
  ]);
  const worker = hasWorker ? await startWorker({ store, logger }) : undefined;
  const app = await buildApp({ settings, store, jobs, serving, catalog, logger });
  prepare?.(app);
  const url = await app.listen({ host: '127.0.0.1', port: 0 });
  const api = supertest.agent(url);
  if (settings.apiKey) api.auth(settings.apiKey, { type: 'bearer' });

  /** The job, once it has ended. */
  async function finished(id) {
    for (; ; await sleep(30)) {
      const job = await bodyOf(api.get(`/jobs/${id}`), 200);
      if (job.finishedAt) return job;
    }
  }

  return {
    url,
    api,
    app,
    settings,
    store,
    jobs,
    serving,
    finished,
    /** Text or bytes in, the data set out. */
    upload: (content, query = {}) =>
      bodyOf(api.post('/datasets').query(query).type('application/octet-stream').send(content), 201),
    /** The body of POST /jobs in, the job's result out. */
    async train(request) {
      const job = await finished((await bodyOf(api.post('/jobs').send(request), 202)).id);
      if (job.state !== 'succeeded') throw new Error(`The job ${job.state}: ${job.error}`);
      return job.result;
    },
    async close() {
      for (const part of [app, worker, jobs, serving, store]) await part?.close();
    },
  };
}

/** Unlike supertest's `expect`, it shows the problem's detail when the status is another. */
export async function bodyOf(request, expected = 200) {
  const { status, body, text } = await request;
  if (status === expected) return body;
  throw new Error(`${request.method} ${request.url} answered ${status}, not ${expected}: ${text}`);
}
