import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '../../dist/core/random.js';

const ROWS = 2500;
const WIDTH = 24;
export const PATIENCE_MS = 180_000;

/** Uploads and trains as a careful client does, and remembers all that the service acknowledged. */
export class Workload {
  datasets = [];
  /** By id: the job as it was last seen. */
  jobs = new Map();
  isStopping = false;

  constructor(url) {
    this.url = url;
  }

  /** Tries again after a lost connection or a 503. Any other refusal is a failure. */
  async call(path, init) {
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(200)) {
      const answer = await fetch(this.url + path, { ...init, signal: AbortSignal.timeout(PATIENCE_MS) })
        .then(async (response) => ({ status: response.status, body: await response.json() }))
        .catch(() => undefined);
      if (answer?.status < 300) return answer.body;
      if (answer && answer.status !== 503) throw new Error(`${path}: ${JSON.stringify(answer)}`);
    }
    throw new Error(`${path} did not answer for ${PATIENCE_MS / 1000} s.`);
  }

  post(path, body, headers) {
    const init = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
    return this.call(path, { ...init, body: JSON.stringify(body) });
  }

  async runClient(client) {
    for (let round = 0; !this.isStopping; round++) {
      const upload = {
        method: 'POST',
        headers: { 'content-type': 'text/csv' },
        body: csvOf(new Random(client, round)),
      };
      const dataset = await this.call('/datasets', upload);
      this.datasets.push(dataset);
      const request = { model: 'kills', dataset: dataset.id, recipe: 'random-fft', params: { branches: 8 } };
      let job = await this.post('/jobs', request, { 'idempotency-key': `${client}-${round}` });
      for (this.jobs.set(job.id, job); !job.finishedAt; this.jobs.set(job.id, job)) {
        await sleep(200);
        job = await this.call(`/jobs/${job.id}`);
      }
      assert.equal(job.state, 'succeeded', job.error);
    }
  }

  unfinished() {
    return [...this.jobs.values()].filter((job) => !job.finishedAt).map(({ id }) => id);
  }

  async verify() {
    for (const dataset of this.datasets) {
      assert.deepEqual(await this.call(`/datasets/${dataset.id}`), dataset);
      // It reads every partition.
      assert.equal((await this.call(`/datasets/${dataset.id}/stats`)).mean.length, WIDTH);
    }
    const ids = [...this.jobs.keys()].sort();
    assert.deepEqual(
      (await this.all('/jobs')).map(({ id }) => id).sort(),
      ids,
      'one job for each submission',
    );
    const versions = await this.all('/models/kills/versions');
    assert.deepEqual(versions.map(({ job }) => job).sort(), ids, 'one version for each job');
    for (const { version, job } of versions) {
      assert.equal(this.jobs.get(job).result.version, version);
      const answer = await this.post(`/models/kills@${version}/predict`, { vector: rowOf(1, new Random(0)) });
      assert.deepEqual([answer.version, answer.label], [version, '1']);
    }
  }

  async all(path, cursor) {
    const { items, next } = await this.call(cursor ? `${path}?cursor=${cursor}` : path);
    return next ? [...items, ...(await this.all(path, next))] : items;
  }
}

function rowOf(label, random) {
  return Array.from({ length: WIDTH }, (_, column) => random.below(20) + (column % 2 === label ? 40 : 0));
}

function csvOf(random) {
  return Array.from({ length: ROWS }, (_, row) => [row % 2, ...rowOf(row % 2, random)].join()).join('\n');
}
