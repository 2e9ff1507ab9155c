import { randomUUID } from 'node:crypto';
import type { Progress } from '../../core/fit/progress.js';
import { hashOf } from '../../core/hash.js';
import { asKey, type Transaction } from '../database/database.js';
import { announce } from '../database/events.js';
import { newestFirst, type Page, type PageRequest, pageOf } from '../database/paging.js';
import { StoreError } from '../errors.js';
import type { Prisma } from '../generated/client.js';
import { unknownDataset } from './datasets.js';
import { type EvaluationRecord, insertEvaluation, type NewEvaluation } from './evaluations.js';
import {
  isFinished,
  type JobError,
  type JobKind,
  type JobRecord,
  type JobState,
  type NewJob,
  toJobRecord,
  unknownJob,
} from './job-rows.js';
import { requireName } from './model-rows.js';
import { Repository } from './repository.js';
import { insertVersion, type NewVersion, type VersionRecord } from './version-rows.js';

export interface JobFilter extends PageRequest {
  readonly state?: JobState;
  readonly kind?: JobKind;
  readonly model?: string;
}

type Change = Prisma.JobUpdateInput;
const QUEUED = JSON.stringify({ stage: 'queued', fraction: 0 });

/** A finished job never changes: a later change leaves it alone, and gives it as it is. */
export class Jobs extends Repository {
  /** A known idempotency key gives its job again, or a `conflict` when the request differs. */
  async create({ kind, model, datasets, request, idempotencyKey }: NewJob): Promise<JobRecord> {
    requireName('model', model);
    const fields = { kind, model, datasets: datasets.map(asKey), request: JSON.stringify(request) };
    const key = idempotencyKey === undefined ? undefined : hashOf(idempotencyKey);
    return this.database.transaction(async (tx) => {
      const id = randomUUID();
      const data = { id, ...fields, idempotencyKey: key, state: 'queued', progress: QUEUED };
      const { count } = await tx.job.createMany({ data, skipDuplicates: true });
      const job = toJobRecord(
        await tx.job.findUniqueOrThrow({ where: count ? { id } : { idempotencyKey: key } }),
      );
      if (count === 0) {
        if (hashOf(job.kind, job.model, job.request) === hashOf(kind, model, request)) return job;
        throw new StoreError(
          'conflict',
          `This Idempotency-Key belongs to the job ${job.id}, whose request was different. Use a new key.`,
        );
      }
      for (const dataset of fields.datasets) {
        const found = await tx.$executeRaw`SELECT 1 FROM datasets WHERE id = ${dataset} FOR SHARE`;
        if (found === 0) throw unknownDataset(dataset);
      }
      await announce(tx, { type: 'job', id });
      return job;
    });
  }

  async get(id: string): Promise<JobRecord> {
    const row = await this.database.query((db) => db.job.findUnique({ where: { id: asKey(id) } }));
    if (!row) throw unknownJob(id);
    return toJobRecord(row);
  }

  async hasKey(idempotencyKey: string): Promise<boolean> {
    const where = { idempotencyKey: hashOf(idempotencyKey) };
    return (await this.database.query((db) => db.job.count({ where }))) > 0;
  }

  async list({ state, kind, model, ...request }: JobFilter = {}): Promise<Page<JobRecord>> {
    const filter = { state, kind, model: asKey(model) };
    const rows = await this.database.query((db) => db.job.findMany(newestFirst(request, filter)));
    return pageOf(rows, request, 'position', toJobRecord);
  }

  /** The queued and running jobs, oldest first. */
  async unfinished(): Promise<JobRecord[]> {
    const rows = await this.database.query((db) =>
      db.job.findMany({ where: { state: { in: ['queued', 'running'] } }, orderBy: { position: 'asc' } }),
    );
    return rows.map(toJobRecord);
  }

  /** Also for a running job whose worker has died. */
  start(id: string): Promise<JobRecord> {
    return this.note(id, { state: 'running', attempts: { increment: 1 }, startedAt: new Date() });
  }

  /** For a job that its worker gives back. */
  requeue(id: string): Promise<JobRecord> {
    return this.change(id, () => ({ state: 'queued', progress: QUEUED }));
  }

  setProgress(id: string, { stage, fraction }: Progress): Promise<JobRecord> {
    return this.note(id, { progress: JSON.stringify({ stage, fraction }) });
  }

  fail(id: string, { message, code }: JobError): Promise<JobRecord> {
    return this.change(id, () => ({ ...finished('failed'), error: JSON.stringify({ message, code }) }));
  }

  cancel(id: string): Promise<JobRecord> {
    return this.change(id, () => finished('cancelled'));
  }

  /** Registers the version, and its evaluation on held-out rows, in the transaction that ends the job. */
  succeedWithVersion(
    id: string,
    { heldOut, ...version }: NewVersion & { readonly heldOut?: Omit<NewEvaluation, 'model' | 'version'> },
    resultOf: (version: VersionRecord, evaluation?: EvaluationRecord) => object,
  ): Promise<JobRecord> {
    return this.change(id, async (tx) => {
      const record = await insertVersion(tx, this.blobs, version, id);
      const evaluation =
        heldOut &&
        (await insertEvaluation(tx, this.blobs, {
          ...heldOut,
          model: record.model,
          version: record.version,
        }));
      return succeeded(resultOf(record, evaluation));
    });
  }

  succeedWithEvaluation(
    id: string,
    evaluation: NewEvaluation,
    resultOf: (evaluation: EvaluationRecord) => object,
  ): Promise<JobRecord> {
    return this.change(id, async (tx) =>
      succeeded(resultOf(await insertEvaluation(tx, this.blobs, evaluation))),
    );
  }

  /** A third of the round trips of `change`. A crash may lose its announcement, which the next one makes up for. */
  private async note(id: string, data: Prisma.JobUpdateManyMutationInput): Promise<JobRecord> {
    const where = { id: asKey(id), finishedAt: null };
    const [row] = await this.database.query((db) => db.job.updateManyAndReturn({ where, data }));
    if (!row) return this.get(id);
    await this.database.query((db) => announce(db, { type: 'job', id }));
    return toJobRecord(row);
  }

  private change(id: string, changeOf: (tx: Transaction) => Change | Promise<Change>): Promise<JobRecord> {
    return this.database.transaction(async (tx) => {
      await tx.$executeRaw`SELECT 1 FROM jobs WHERE id = ${asKey(id)} FOR UPDATE`;
      const row = await tx.job.findUnique({ where: { id: asKey(id) } });
      if (!row) throw unknownJob(id);
      if (isFinished(row)) return toJobRecord(row);
      const changed = await tx.job.update({ where: { id }, data: await changeOf(tx) });
      await announce(tx, { type: 'job', id });
      return toJobRecord(changed);
    });
  }
}

function finished(state: JobState): Change {
  return { state, finishedAt: new Date() };
}

function succeeded(result: object): Change {
  const progress = JSON.stringify({ stage: 'done', fraction: 1 });
  return { ...finished('succeeded'), progress, result: JSON.stringify(result) };
}
