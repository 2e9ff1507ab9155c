import { mkdtempSync, openAsBlob, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startServer, watchMemory } from './processes.js';
import { filesOf } from './real-data.js';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

/** A real Lintel on a temporary home, used over HTTP alone. */
export class Service {
  folder = mkdtempSync(join(tmpdir(), 'lintel-bench-'));
  #uploads = new Map();

  static async start(env = {}) {
    const service = Object.assign(new Service(), { env });
    await service.restart();
    return service;
  }

  async restart() {
    await this.server?.stop();
    const env = {
      LINTEL_HOME: join(this.folder, 'home'),
      DATABASE_URL: '',
      LINTEL_STORAGE: '',
      LINTEL_API_KEY: '',
      ...this.env,
    };
    this.server = await startServer(process.execPath, [MAIN, 'serve'], { env });
  }

  async close() {
    await this.server?.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  async call(path, body) {
    const request =
      body instanceof FormData
        ? { method: 'POST', body }
        : body && {
            method: 'POST',
            body: JSON.stringify(body),
            headers: { 'content-type': 'application/json' },
          };
    const response = await fetch(this.server.url + path, request);
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return response.json();
  }

  async upload(paths) {
    const form = new FormData();
    for (const path of paths) form.append('file', await openAsBlob(path), basename(path));
    return this.call('/datasets', form);
  }

  /** The id of a real data set, which is uploaded once. */
  async dataset(name, split) {
    const key = `${name} ${split}`;
    if (!this.#uploads.has(key)) this.#uploads.set(key, await this.upload(filesOf(name, split, this.folder)));
    return this.#uploads.get(key).id;
  }

  /** Trains on the data set named `data`, and scores on its test set. */
  async train({ data, model = 'bench', ...request }) {
    const dataset = request.dataset ?? (await this.dataset(data, 'train'));
    const testDataset = await this.dataset(data, 'test');
    const peak = watchMemory(this.server.pid);
    const start = performance.now();
    const { id } = await this.call('/jobs', { model, dataset, testDataset, ...request });
    const job = await this.ended(id);
    const [seconds, bytes] = [(performance.now() - start) / 1000, peak()];
    if (job.state !== 'succeeded') throw new Error(`The job ${job.state}: ${JSON.stringify(job.error)}`);
    return { ...job.result, seconds, bytes, accuracy: job.result.metrics.test.accuracy };
  }

  /** The event stream closes when the job ends. */
  async ended(id) {
    for (;;) {
      await (await fetch(`${this.server.url}/jobs/${id}/events`)).text();
      const job = await this.call(`/jobs/${id}`);
      if (job.state !== 'queued' && job.state !== 'running') return job;
    }
  }
}

export async function withService(use) {
  const service = await Service.start();
  try {
    return await use(service);
  } finally {
    await service.close();
  }
}
