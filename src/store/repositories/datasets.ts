import { randomUUID } from 'node:crypto';
import type { InputDescription, Kind } from '../../core/data/shape.js';
import { holdBlobs } from '../blobs/collect-blobs.js';
import {
  blobsOf,
  type OpenedRows,
  openRows,
  type RowsSummary,
  type StoredRows,
} from '../blobs/stored-rows.js';
import { asKey } from '../database/database.js';
import { newestFirst, type Page, type PageRequest, pageOf } from '../database/paging.js';
import { StoreError } from '../errors.js';
import type { Dataset } from '../generated/client.js';
import { Repository } from './repository.js';

/** `train` is the whole data set, unless it came with a test part. */
export type Split = 'train' | 'test';

interface Description {
  readonly name: string;
  /** The file format that it was read from. */
  readonly format?: string;
  readonly input: InputDescription;
  readonly warnings: readonly string[];
}

export interface NewDataset extends Description {
  /** What `writeRows` gave. */
  readonly train: StoredRows;
  readonly test?: StoredRows;
}

/** `count`, `labels` and `hash` are those of the `train` split. */
export interface DatasetRecord extends Description, RowsSummary {
  readonly id: string;
  readonly kind: Kind;
  readonly test?: RowsSummary;
  readonly createdAt: string;
}

export class Datasets extends Repository {
  create({ name, format, input, warnings, train, test }: NewDataset): Promise<DatasetRecord> {
    const blobs = [...new Set([...blobsOf(train), ...(test ? blobsOf(test) : [])])];
    const description = { name, format, input, warnings, ...summaryOf(train), test: test && summaryOf(test) };
    const data = {
      id: randomUUID(),
      description: JSON.stringify(description),
      content: JSON.stringify({ train, test }),
      blobs,
    };
    return this.database.transaction(async (tx) => {
      await holdBlobs(tx, this.blobs, blobs);
      return toRecord(await tx.dataset.create({ data, omit: BULK }));
    });
  }

  async get(id: string): Promise<DatasetRecord> {
    const row = await this.database.query((db) =>
      db.dataset.findUnique({ where: { id: asKey(id) }, omit: BULK }),
    );
    if (!row) throw unknownDataset(id);
    return toRecord(row);
  }

  async list(request: PageRequest = {}): Promise<Page<DatasetRecord>> {
    const rows = await this.database.query((db) =>
      db.dataset.findMany({ ...newestFirst(request), omit: BULK }),
    );
    return pageOf(rows, request, 'position', toRecord);
  }

  /** For `openRows` in another thread or process. */
  async rows(id: string, split: Split = 'train'): Promise<StoredRows> {
    const row = await this.database.query((db) =>
      db.dataset.findUnique({ where: { id: asKey(id) }, select: { content: true } }),
    );
    if (!row) throw unknownDataset(id);
    const rows: StoredRows | undefined = JSON.parse(row.content)[split];
    if (!rows) throw new StoreError('not-found', `The data set "${id}" has no ${split} part.`);
    return rows;
  }

  async open(id: string, split: Split = 'train'): Promise<OpenedRows> {
    const [{ input }, rows] = await Promise.all([this.get(id), this.rows(id, split)]);
    return openRows(this.blobs, rows, input);
  }

  /** Refused while an unfinished job needs the data set. */
  delete(id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      // Deleting comes first: it waits for the submissions that have locked the row.
      const { count } = await tx.dataset.deleteMany({ where: { id: asKey(id) } });
      if (count === 0) throw unknownDataset(id);
      const job = await tx.job.findFirst({
        where: { state: { in: ['queued', 'running'] }, datasets: { has: id } },
      });
      if (!job) return;
      throw new StoreError(
        'conflict',
        `The job ${job.id} needs the data set "${id}". Wait for it, or cancel it.`,
      );
    });
  }
}

const BULK = { content: true, blobs: true } as const;

export function unknownDataset(id: string): StoreError {
  return new StoreError('not-found', `There is no data set "${id}". GET /datasets lists them.`);
}

function summaryOf({ count, labels, hash }: RowsSummary): RowsSummary {
  return { count, labels, hash };
}

function toRecord({ id, description, createdAt }: Omit<Dataset, keyof typeof BULK>): DatasetRecord {
  const stored: Omit<DatasetRecord, 'id' | 'kind' | 'createdAt'> = JSON.parse(description);
  return { id, kind: stored.input.shape.kind, ...stored, createdAt: createdAt.toISOString() };
}
