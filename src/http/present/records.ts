import type { z } from 'zod';
import type { InputDescription } from '../../core/data/shape.js';
import { columnsOf } from '../../loaders/align/by-name.js';
import type {
  DatasetRecord,
  EvaluationRecord,
  JobRecord,
  ModelRecord,
  VersionRecord,
} from '../../store/index.js';
import type { dataset } from '../schemas/datasets.js';
import type { evaluation, evaluationSummary } from '../schemas/evaluations.js';
import type { job } from '../schemas/jobs.js';
import type { model, version as versionSchema } from '../schemas/models.js';
import type { DataShape } from '../schemas/shape.js';

type Job = z.output<typeof job>;

export function presentDataset(record: DatasetRecord): z.output<typeof dataset> {
  const { id, name, count, labels, warnings, hash, format, test, createdAt } = record;
  const shape = record.input.shape as DataShape;
  return {
    id,
    name,
    kind: shape.kind,
    count,
    labels,
    warnings,
    shape,
    columns: namesOf(record.input),
    format,
    hash,
    test,
    createdAt,
  };
}

export function presentJob(record: JobRecord): Job {
  const { id, kind, model, state, progress, error, attempts, createdAt, startedAt, finishedAt } = record;
  return {
    id,
    kind,
    model,
    state,
    progress,
    error: error?.message ?? null,
    errorCode: error?.code,
    result: record.result as Job['result'],
    request: record.request as Job['request'],
    attempts,
    createdAt,
    startedAt,
    finishedAt,
  };
}

export function presentModel({ name, versions, aliases }: ModelRecord): z.output<typeof model> {
  const newest = versions[versions.length - 1];
  const changes = [newest.createdAt, ...aliases.map(({ updatedAt }) => updatedAt)].sort();
  return {
    name,
    latest: newest.version,
    versions: versions.map(({ version }) => version),
    aliases,
    updatedAt: changes[changes.length - 1],
  };
}

export function presentVersion(record: VersionRecord): z.output<typeof versionSchema> {
  const { model, version, aliases, labels, training, dataset, job, bytes, artifact, createdAt } = record;
  const input = record.input.shape as DataShape;
  return {
    model,
    version,
    aliases,
    input,
    columns: namesOf(record.input),
    labels,
    ...training,
    dataset,
    job,
    bytes,
    sha256: artifact,
    createdAt,
  };
}

export function presentEvaluation(record: EvaluationRecord): z.output<typeof evaluation> {
  return { ...summariseEvaluation(record), ...record.metrics, warnings: record.warnings };
}

export function summariseEvaluation(record: EvaluationRecord): z.output<typeof evaluationSummary> {
  const { id, model, version, dataset, split, createdAt } = record;
  const { count, accuracy, error, macroF1, weightedF1, rocAuc } = record.metrics;
  return {
    id,
    model,
    version,
    count,
    accuracy,
    error,
    macroF1,
    weightedF1,
    rocAuc,
    dataset,
    split,
    createdAt,
  };
}

function namesOf(input: InputDescription): string[] | undefined {
  return columnsOf(input)?.map(({ name }) => name);
}
