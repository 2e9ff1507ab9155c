import { LintelError } from '../errors.js';
import { concatArrays, pickRows } from './arrays.js';
import {
  type Batch,
  type ColumnValues,
  type LabelBatch,
  type SparseBatch,
  shapeOf,
  type VectorBatch,
} from './batch.js';
import { describeShape, numbersPerItem } from './shape.js';
import { toSparse } from './sparse.js';

/** Rows `start` to `end`, as a view where the storage allows it. */
export function sliceBatch<B extends Batch>(batch: B, start: number, end: number): B;
export function sliceBatch(batch: Batch, start: number, end: number): Batch {
  const count = end - start;
  if (count === batch.count) return batch;
  switch (batch.kind) {
    case 'image':
    case 'dense': {
      const size = numbersPerItem(shapeOf(batch));
      return { ...batch, count, data: batch.data.subarray(start * size, end * size) } as Batch;
    }
    case 'sparse': {
      const [first, last] = [batch.offsets[start], batch.offsets[end]];
      const offsets = batch.offsets.subarray(start, end + 1).map((offset) => offset - first);
      return {
        ...batch,
        count,
        offsets,
        indices: batch.indices.subarray(first, last),
        values: batch.values.subarray(first, last),
      };
    }
    case 'table':
      return { ...batch, count, values: batch.values.map((values) => values.slice(start, end)) };
    case 'label':
      return { ...batch, count, indices: batch.indices.subarray(start, end) };
    case 'list':
      return { ...batch, count, parts: batch.parts.map((part) => sliceBatch(part, start, end)) };
    default:
      return { ...batch, count, items: batch.items.slice(start, end) } as Batch;
  }
}

/** A copy of the rows `picks`, in that order. A row may be picked twice. */
export function pickBatch<B extends Batch>(batch: B, picks: Int32Array): B;
export function pickBatch(batch: Batch, picks: Int32Array): Batch {
  const count = picks.length;
  const pickItems = <T>(items: readonly T[]): T[] => Array.from(picks, (row) => items[row]);
  switch (batch.kind) {
    case 'image':
    case 'dense':
      return { ...batch, count, data: pickRows(batch.data, numbersPerItem(shapeOf(batch)), picks) } as Batch;
    case 'sparse':
      return pickSparse(batch, picks);
    case 'table':
      return {
        ...batch,
        count,
        values: batch.values.map((values) =>
          values instanceof Float64Array ? pickRows(values, 1, picks) : pickItems(values),
        ),
      };
    case 'label':
      return { ...batch, count, indices: pickRows(batch.indices, 1, picks) };
    case 'list':
      return { ...batch, count, parts: batch.parts.map((part) => pickBatch(part, picks)) };
    default:
      return { ...batch, count, items: pickItems<unknown>(batch.items) } as Batch;
  }
}

function pickSparse(batch: SparseBatch, picks: Int32Array): SparseBatch {
  const offsets = new Int32Array(picks.length + 1);
  picks.forEach((pick, row) => {
    offsets[row + 1] = offsets[row] + batch.offsets[pick + 1] - batch.offsets[pick];
  });
  const indices = new Int32Array(offsets[picks.length]);
  const values = new Float32Array(indices.length);
  picks.forEach((pick, row) => {
    indices.set(batch.indices.subarray(batch.offsets[pick], batch.offsets[pick + 1]), offsets[row]);
    values.set(batch.values.subarray(batch.offsets[pick], batch.offsets[pick + 1]), offsets[row]);
  });
  return { ...batch, count: picks.length, offsets, indices, values };
}

/** The rows of one or more batches of one shape, in order. */
export function concatBatches<B extends Batch>(batches: readonly B[]): B;
export function concatBatches(all: readonly Batch[]): Batch {
  const batches = all.filter((batch) => batch.count > 0);
  if (batches.length <= 1) return batches[0] ?? all[0];
  const [first] = batches;
  requireOneShape(batches);
  const count = batches.reduce((rows, batch) => rows + batch.count, 0);
  const each = <B, T>(_like: B, read: (batch: B) => T): T[] => (batches as B[]).map(read);
  if (batches.some((batch) => batch.kind === 'sparse'))
    return concatSparse((batches as VectorBatch[]).map(toSparse), count);
  switch (first.kind) {
    case 'image':
    case 'dense': {
      const arrays = each(first, (batch) => batch.data);
      const mixed = arrays.some((data) => data.BYTES_PER_ELEMENT !== first.data.BYTES_PER_ELEMENT);
      return {
        ...first,
        count,
        data: concatArrays(mixed ? arrays.map((data) => new Float32Array(data)) : arrays),
      } as Batch;
    }
    case 'table':
      return {
        ...first,
        count,
        values: first.values.map((_, column) => concatColumn(each(first, (batch) => batch.values[column]))),
      };
    case 'label':
      return concatLabels(batches as LabelBatch[], count);
    case 'list':
      return {
        ...first,
        count,
        parts: first.parts.map((_, part) => concatBatches(each(first, (batch) => batch.parts[part]))),
      };
    default:
      return {
        ...first,
        count,
        items: batches.flatMap((batch): readonly unknown[] => ('items' in batch ? batch.items : [])),
      } as Batch;
  }
}

function requireOneShape(batches: readonly Batch[]): void {
  const describe = (batch: Batch): string => {
    if (batch.kind === 'sparse') return describeShape({ kind: 'vector', width: batch.width });
    return batch.kind === 'label' ? batch.kind : describeShape(shapeOf(batch));
  };
  const expected = describe(batches[0]);
  const odd = batches.find((batch) => describe(batch) !== expected);
  if (odd)
    throw new LintelError(
      'invalid-data',
      `All items must have one shape, but there is both ${expected} and ${describe(odd)}.`,
    );
}

function concatColumn(parts: ColumnValues[]): ColumnValues {
  return parts[0] instanceof Float64Array
    ? concatArrays(parts as Float64Array[])
    : (parts as (string | null)[][]).flat();
}

function concatLabels(batches: LabelBatch[], count: number): LabelBatch {
  const classes = [...new Set(batches.flatMap((batch) => batch.classes))];
  const positions = new Map(classes.map((name, index) => [name, index]));
  const indices = batches.map((batch) => {
    const renumbered = batch.classes.map((name) => positions.get(name) as number);
    return batch.indices.map((index) => renumbered[index]);
  });
  return { kind: 'label', count, classes, indices: concatArrays(indices) };
}

function concatSparse(batches: SparseBatch[], count: number): SparseBatch {
  const offsets = new Int32Array(count + 1);
  let row = 0;
  for (const batch of batches) {
    const base = offsets[row];
    for (let local = 1; local <= batch.count; local++) offsets[++row] = base + batch.offsets[local];
  }
  return {
    ...batches[0],
    count,
    offsets,
    indices: concatArrays(batches.map((batch) => batch.indices)),
    values: concatArrays(batches.map((batch) => batch.values)),
  };
}
