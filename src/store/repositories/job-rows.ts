import type { Progress } from '../../core/fit/progress.js';
import { StoreError } from '../errors.js';
import type { Job } from '../generated/client.js';

export const JOB_STATES = ['queued', 'running', 'succeeded', 'failed', 'cancelled'] as const;
export type JobState = (typeof JOB_STATES)[number];
export type JobKind = 'training' | 'evaluation';

export interface JobError {
  readonly message: string;
  readonly code?: string;
}

export interface NewJob {
  readonly kind: JobKind;
  readonly model: string;
  /** The data sets that it reads. They must exist, and cannot be deleted until it has finished. */
  readonly datasets: readonly string[];
  /** Any JSON. */
  readonly request: object;
  readonly idempotencyKey?: string;
}

/** The layer that runs jobs knows what `request` and `result` hold. */
export interface JobRecord<Request = unknown, Result = unknown> {
  readonly id: string;
  readonly kind: JobKind;
  readonly model: string;
  readonly datasets: readonly string[];
  readonly request: Request;
  readonly state: JobState;
  readonly progress: Progress;
  readonly error: JobError | null;
  readonly result: Result | null;
  /** How often it has been started. */
  readonly attempts: number;
  readonly createdAt: string;
  readonly startedAt: string | null;
  readonly finishedAt: string | null;
}

export function isFinished({ state }: { readonly state: string }): boolean {
  return state !== 'queued' && state !== 'running';
}

export function unknownJob(id: string): StoreError {
  return new StoreError('not-found', `There is no job "${id}". GET /jobs lists them.`);
}

export function toJobRecord(row: Job): JobRecord {
  return {
    id: row.id,
    kind: row.kind as JobKind,
    model: row.model,
    datasets: row.datasets,
    request: JSON.parse(row.request),
    state: row.state as JobState,
    progress: JSON.parse(row.progress),
    error: JSON.parse(row.error ?? 'null'),
    result: JSON.parse(row.result ?? 'null'),
    attempts: row.attempts,
    createdAt: row.createdAt.toISOString(),
    startedAt: row.startedAt?.toISOString() ?? null,
    finishedAt: row.finishedAt?.toISOString() ?? null,
  };
}
