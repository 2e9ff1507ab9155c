import type { Catalog } from '../core/catalog.js';
import { LintelError, messageOf } from '../core/errors.js';
import { requireRoom } from '../core/plan/plan.js';
import type { NewJob, Store, VersionRecord } from '../store/index.js';
import { inProduction } from './in-production.js';
import { queueForEvaluation } from './job-size.js';
import { openData } from './operations/open-data.js';
import { planTraining } from './operations/plan-training.js';
import { type ProcessPool, REQUESTS } from './processes/process-pool.js';
import type { JobQueue, Queues } from './queues.js';
import { storedData, trainingData } from './stored-data.js';
import type { EvaluationJobRequest, EvaluationRequest, Job, Logger, TrainingJobRequest } from './types.js';

/** Checks requests without reading any rows, records them, and queues them. */
export class Submissions {
  constructor(
    private readonly store: Store,
    private readonly queues: Queues,
    private readonly processes: ProcessPool,
    private readonly catalog: Catalog,
    private readonly logger: Logger,
  ) {}

  async training(request: TrainingJobRequest, idempotencyKey?: string): Promise<Job> {
    const { store, catalog } = this;
    const { train, test } = await trainingData(store, request);
    const facts = { shape: train.rows.shape, rows: train.rows.count, classes: train.rows.classes };
    const input = { request, facts, testRows: test?.rows.count };
    // One recipe is planned in a moment; a caller's own graph or grid can take seconds.
    const checked = await (request.pipeline === undefined && request.tune === undefined
      ? planTraining(input, { catalog, settings: store.settings })
      : this.processes.use(REQUESTS, (process) => process.run('planTraining', input)));
    if (checked.plan) requireRoom(checked.plan);
    if (test) openData(store.blobs, test, train.input);
    else if (request.promote === 'if-better') await this.requireNoRival(request.model, idempotencyKey);
    const datasets = [...new Set([train.dataset, (test ?? train).dataset])];
    const job = { kind: 'training', model: request.model, datasets, request, idempotencyKey } as const;
    return this.submit(job, checked.queue);
  }

  async evaluation(
    { model, version, input }: VersionRecord,
    given: EvaluationRequest,
    idempotencyKey?: string,
  ): Promise<Job> {
    const data = await storedData(this.store, given.dataset, given.split);
    openData(this.store.blobs, data, input);
    const request: EvaluationJobRequest = { ...given, model, version };
    const job = { kind: 'evaluation', model, datasets: [data.dataset], request, idempotencyKey } as const;
    return this.submit(job, queueForEvaluation(data.rows.count * (given.sample ?? 1)));
  }

  /** Without a test set, only a first version can be the better one. A retry may find that version already there. */
  private async requireNoRival(model: string, idempotencyKey?: string): Promise<void> {
    if (!(await inProduction(this.store, model))) return;
    if (idempotencyKey !== undefined && (await this.store.jobs.hasKey(idempotencyKey))) return;
    throw new LintelError(
      'invalid-data',
      'promote: "if-better" compares two versions on one test set, but there is none. Give testDataset.',
    );
  }

  private async submit(fields: NewJob, queue: JobQueue): Promise<Job> {
    const job = (await this.store.jobs.create(fields)) as Job;
    if (job.attempts > 0 || job.state !== 'queued') return job;
    // The row is the promise: a worker queues any job that has one and no entry.
    await this.queues
      .enqueue(queue, job.id)
      .catch((error: unknown) =>
        this.logger.warn({ job: job.id }, `Queueing is put off: ${messageOf(error)}`),
      );
    return job;
  }
}
