import { readFileSync } from 'node:fs';
import type { Batch } from './batch.js';
import { decodePartition } from './partition-file.js';
import { pickBatch } from './rows.js';
import type { Shape } from './shape.js';

export interface Partition {
  /** The rows it gives, after `picks`. */
  readonly rows: number;
  /** The content hash of its blob, when it is in blob storage. */
  readonly blob?: string;
  /** Set when only these rows of the opened batch belong to the source. */
  readonly picks?: Int32Array;
  /** Gives the batch, or the path of a local file that `encodePartition` wrote. */
  open(): Promise<Batch | string>;
}

/** Where the rows of a data set come from. Sources with one `id` hold the same rows. */
export interface Source {
  readonly id: string;
  readonly shape: Shape;
  readonly partitions: readonly Partition[];
}

export function rowsIn(source: Source): number {
  return source.partitions.reduce((rows, partition) => rows + partition.rows, 0);
}

export async function readPartition(partition: Partition): Promise<Batch> {
  const opened = await partition.open();
  // The reader computes next, and an asynchronous read would wait several times for a busy core.
  if (typeof opened === 'string') return decodePartition(readFileSync(opened), partition.picks);
  return partition.picks ? pickBatch(opened, partition.picks) : opened;
}
