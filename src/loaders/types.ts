import type { Batch, LabelBatch } from '../core/data/batch.js';
import type { InputDescription } from '../core/data/shape.js';
import type { Limits } from '../core/limits.js';

export const dataFormats = [
  'cifar10',
  'idx',
  'libsvm',
  'csv',
  'jsonl',
  'fasttext',
  'folders',
  'xlsx',
] as const;
export type DataFormat = (typeof dataFormats)[number];

export interface InputFile {
  /** A file, or a folder with a folder for each class. */
  readonly path: string;
  /** What messages call it. It is never opened. */
  readonly name?: string;
}

export interface ReadOptions {
  /** Detected from the content unless given. */
  readonly format?: DataFormat;
  /** The label column: its name, or its position from 1. */
  readonly label?: string;
  readonly encoding?: string;
  /** `28x28` or `32x32x3` (height, width, channels): vectors are images of this size, and pictures are resized to it. */
  readonly shape?: string;
  /** A model's `input`: the rows are lined up with it. */
  readonly like?: InputDescription;
  readonly limits?: Limits;
  readonly signal?: AbortSignal;
}

/** Ascending row positions. Every row is in one of the two. */
export interface Split {
  readonly train: Int32Array;
  readonly test: Int32Array;
}

export interface DataSummary {
  readonly format: DataFormat;
  readonly input: InputDescription;
  readonly count: number;
  readonly labels: LabelBatch;
  readonly warnings: readonly string[];
  /** Set when the names of folders or files mark both training and test rows. */
  readonly split?: Split;
}

/** Takes each partition in turn, and may keep it. Reading waits for the promise. */
export type PartitionSink = (batch: Batch) => Promise<void> | void;

/** Surveyed files. Reading `batches` adds each row's label to the `Reading`. */
export interface Rows {
  readonly input: InputDescription;
  readonly batches: AsyncIterable<Batch>;
}
