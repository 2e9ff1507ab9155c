import type { Label, LabelBatch } from '../../core/data/batch.js';
import { encodePartition } from '../../core/data/partition-file.js';
import type { InputDescription, Shape } from '../../core/data/shape.js';
import type { Source } from '../../core/data/source.js';
import { Dataset } from '../../core/dataset.js';
import { throwIfCancelled } from '../../core/errors.js';
import { hashOf } from '../../core/hash.js';
import { Examples, type LabelledData } from '../../evaluation/labelled-data.js';
import { type Blobs, hashBytes } from './blobs.js';

export interface StoredPartition {
  readonly blob: string;
  readonly rows: number;
}

export interface RowsSummary {
  readonly count: number;
  /** How many rows have each label. */
  readonly labels: Readonly<Record<string, number>>;
  /** Equal for equal rows with equal labels. */
  readonly hash: string;
}

/** Labelled rows in blob storage. All JSON. */
export interface StoredRows extends RowsSummary {
  readonly shape: Shape;
  readonly partitions: readonly StoredPartition[];
  /** In the order of the label indices, which the keys of `labels` do not keep. */
  readonly classes: readonly string[];
  readonly labelsBlob: string;
}

export interface OpenedRows extends LabelledData {
  readonly data: Dataset<unknown>;
  readonly labels: Dataset<Label>;
  readonly input: InputDescription;
}

/** Holds one partition in memory at a time. It hashes all the bytes, so keep it off the serving thread. */
export async function writeRows(
  blobs: Blobs,
  given: LabelledData,
  signal?: AbortSignal,
): Promise<StoredRows> {
  const { data, truth } = await Examples.of(given);
  const partitions: StoredPartition[] = [];
  for await (const batch of data.batches({ signal })) {
    partitions.push({ blob: await blobs.put(encodePartition(batch)), rows: batch.count });
  }
  throwIfCancelled(signal);
  return labelRows(blobs, data.shape ?? data.source.shape, partitions, truth);
}

/** For partitions that are in storage already. */
export async function labelRows(
  blobs: Blobs,
  shape: Shape,
  partitions: readonly StoredPartition[],
  truth: LabelBatch,
): Promise<StoredRows> {
  const labelsBlob = await blobs.put(encodePartition(truth));
  return {
    count: truth.count,
    labels: countLabels(truth),
    hash: hashBytes([labelsBlob, ...partitions.map(({ blob }) => blob)].join()),
    shape,
    partitions,
    classes: truth.classes,
    labelsBlob,
  };
}

/** Reads nothing until a partition is opened. */
export function openRows(blobs: Blobs, rows: StoredRows, input: InputDescription): OpenedRows {
  const labels = [{ blob: rows.labelsBlob, rows: rows.count }];
  return {
    data: Dataset.fromSource(blobSource(blobs, rows.shape, rows.partitions)),
    labels: Dataset.fromSource(blobSource(blobs, { kind: 'label', classes: rows.classes }, labels)),
    input,
  };
}

export function blobsOf(rows: StoredRows): string[] {
  return [rows.labelsBlob, ...rows.partitions.map(({ blob }) => blob)];
}

function blobSource(blobs: Blobs, shape: Shape, partitions: readonly StoredPartition[]): Source {
  return {
    id: hashOf(shape, partitions),
    shape,
    partitions: partitions.map(({ blob, rows }) => ({ blob, rows, open: () => blobs.path(blob) })),
  };
}

function countLabels({ classes, indices }: LabelBatch): Record<string, number> {
  const counts = new Int32Array(classes.length);
  for (const index of indices) counts[index]++;
  return Object.fromEntries(
    classes.map((label, index) => [label, counts[index]] as const).filter(([, count]) => count > 0),
  );
}
