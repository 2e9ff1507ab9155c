import type { Column, Kind, Shape } from './shape.js';

/** Pixels from 0 to 255, row by row, with the channels of a pixel side by side. */
export interface Image {
  readonly height: number;
  readonly width: number;
  readonly channels: number;
  readonly data: Uint8Array | Float32Array;
}
export type Vector = Float32Array;
export type Label = string;
export type Tokens = readonly string[];
export type Terms = ReadonlyMap<string, number>;
export type TableRow = Readonly<Record<string, number | string | null>>;

/** The value that one item of each kind is. */
export interface Items {
  image: Image;
  vector: Vector;
  table: TableRow;
  label: Label;
  text: string;
  tokens: Tokens;
  terms: Terms;
  list: readonly unknown[];
  any: unknown;
}

export interface ImageBatch extends Image {
  readonly kind: 'image';
  readonly count: number;
}

export interface DenseBatch {
  readonly kind: 'dense';
  readonly count: number;
  readonly width: number;
  readonly data: Float32Array;
}

/** Compressed sparse rows. `offsets` starts at 0; the indices in a row are distinct, in any order. */
export interface SparseBatch {
  readonly kind: 'sparse';
  readonly count: number;
  readonly width: number;
  readonly offsets: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float32Array;
}

export type VectorBatch = DenseBatch | SparseBatch;

/** A missing number is NaN; a missing category or text is null. */
export type ColumnValues = Float64Array | readonly (string | null)[];

export interface TableBatch {
  readonly kind: 'table';
  readonly count: number;
  readonly columns: readonly Column[];
  readonly values: readonly ColumnValues[];
}

export interface LabelBatch {
  readonly kind: 'label';
  readonly count: number;
  readonly classes: readonly string[];
  readonly indices: Int32Array;
}

export interface ListBatch {
  readonly kind: 'list';
  readonly count: number;
  readonly parts: readonly Batch[];
}

export interface ItemBatch<K extends 'text' | 'tokens' | 'terms' | 'any'> {
  readonly kind: K;
  readonly count: number;
  readonly items: readonly Items[K][];
}
export type TextBatch = ItemBatch<'text'>;

/** Rows stored by column. No code changes a batch once it is made. */
export type Batch =
  | ImageBatch
  | DenseBatch
  | SparseBatch
  | TableBatch
  | LabelBatch
  | ListBatch
  | TextBatch
  | ItemBatch<'tokens'>
  | ItemBatch<'terms'>
  | ItemBatch<'any'>;

export type BatchOf<K extends Kind> = K extends 'any'
  ? Batch
  : K extends 'vector'
    ? VectorBatch
    : Extract<Batch, { kind: K }>;

/** Rows in a partition, unless they are so wide that fewer fill `PARTITION_BYTES`. */
export const PARTITION_ROWS = 1024;
export const PARTITION_BYTES = 32 * 2 ** 20;

export function denseBatch(
  count: number,
  width: number,
  data: Float32Array = new Float32Array(count * width),
): DenseBatch {
  return { kind: 'dense', count, width, data };
}

export function shapeOf(batch: Batch): Shape {
  switch (batch.kind) {
    case 'image':
      return { kind: 'image', height: batch.height, width: batch.width, channels: batch.channels };
    case 'dense':
      return { kind: 'vector', width: batch.width };
    case 'sparse':
      return {
        kind: 'vector',
        width: batch.width,
        nonZeros: Math.ceil(batch.values.length / Math.max(1, batch.count)),
      };
    case 'table':
      return { kind: 'table', columns: batch.columns };
    case 'label':
      return { kind: 'label', classes: batch.classes };
    case 'list':
      return { kind: 'list', parts: batch.parts.map(shapeOf) };
    default:
      return { kind: batch.kind };
  }
}

/** About how much memory a batch holds. */
export function bytesOf(batch: Batch): number {
  switch (batch.kind) {
    case 'image':
    case 'dense':
      return batch.data.byteLength;
    case 'sparse':
      return batch.offsets.byteLength + batch.indices.byteLength + batch.values.byteLength;
    case 'table':
      return sum(batch.values, (values) =>
        values instanceof Float64Array ? values.byteLength : sum(values, bytesOfString),
      );
    case 'label':
      return batch.indices.byteLength;
    case 'list':
      return sum(batch.parts, bytesOf);
    case 'text':
      return sum(batch.items, bytesOfString);
    case 'tokens':
      return sum(batch.items, (tokens) => 40 * tokens.length);
    case 'terms':
      return sum(batch.items, (terms) => 80 * terms.size);
    case 'any':
      return 1000 * batch.count;
  }
}

function bytesOfString(text: string | null): number {
  return 24 + (text?.length ?? 0);
}

function sum<T>(list: readonly T[], size: (entry: T) => number): number {
  return list.reduce((total, entry) => total + size(entry), 0);
}
