import { randomUUID } from 'node:crypto';
import type { Metrics, Outcomes } from '../../evaluation/types.js';
import type { Blobs } from '../blobs/blobs.js';
import { holdBlobs } from '../blobs/collect-blobs.js';
import { readOutcomes } from '../blobs/stored-outcomes.js';
import { asInteger, asKey, type Transaction } from '../database/database.js';
import { newestFirst, type Page, type PageRequest, pageOf } from '../database/paging.js';
import { StoreError } from '../errors.js';
import type { Evaluation } from '../generated/client.js';
import type { Split } from './datasets.js';
import { Repository } from './repository.js';

export interface NewEvaluation {
  readonly model: string;
  readonly version: number;
  /** The data set whose rows the outcomes point to. It may be gone. */
  readonly dataset: string | null;
  readonly split?: Split;
  readonly metrics: Metrics;
  readonly warnings?: readonly string[];
  /** The blob that `writeOutcomes` put. */
  readonly outcomes: string;
}

export interface EvaluationRecord extends Required<NewEvaluation> {
  readonly id: string;
  readonly createdAt: string;
}

export interface EvaluationFilter extends PageRequest {
  readonly model?: string;
  readonly version?: number;
  readonly dataset?: string;
}

export class Evaluations extends Repository {
  create(evaluation: NewEvaluation): Promise<EvaluationRecord> {
    return this.database.transaction((tx) => insertEvaluation(tx, this.blobs, evaluation));
  }

  async get(id: string): Promise<EvaluationRecord> {
    const row = await this.database.query((db) => db.evaluation.findUnique({ where: { id: asKey(id) } }));
    if (!row) throw unknownEvaluation(id);
    return toRecord(row);
  }

  async outcomes(id: string): Promise<Outcomes> {
    return readOutcomes(this.blobs, (await this.get(id)).outcomes);
  }

  async list({
    model,
    version,
    dataset,
    ...request
  }: EvaluationFilter = {}): Promise<Page<EvaluationRecord>> {
    const filter = { model: asKey(model), version: version && asInteger(version), dataset: asKey(dataset) };
    const rows = await this.database.query((db) => db.evaluation.findMany(newestFirst(request, filter)));
    return pageOf(rows, request, 'position', toRecord);
  }

  async delete(id: string): Promise<void> {
    const { count } = await this.database.query((db) =>
      db.evaluation.deleteMany({ where: { id: asKey(id) } }),
    );
    if (count === 0) throw unknownEvaluation(id);
  }
}

export async function insertEvaluation(
  tx: Transaction,
  blobs: Blobs,
  { model, version, dataset, split = 'train', metrics, warnings = [], outcomes }: NewEvaluation,
): Promise<EvaluationRecord> {
  await holdBlobs(tx, blobs, [outcomes]);
  const texts = { metrics: JSON.stringify(metrics), warnings: JSON.stringify(warnings) };
  const data = { id: randomUUID(), model, version, dataset, split, outcomes, ...texts };
  return toRecord(await tx.evaluation.create({ data }));
}

function unknownEvaluation(id: string): StoreError {
  return new StoreError('not-found', `There is no evaluation "${id}". GET /evaluations lists them.`);
}

function toRecord({ position: _, ...row }: Evaluation): EvaluationRecord {
  return {
    ...row,
    split: row.split as Split,
    metrics: JSON.parse(row.metrics),
    warnings: JSON.parse(row.warnings),
    createdAt: row.createdAt.toISOString(),
  };
}
