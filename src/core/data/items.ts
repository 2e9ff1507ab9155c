import { LintelError } from '../errors.js';
import {
  type Batch,
  denseBatch,
  type Image,
  type ImageBatch,
  type LabelBatch,
  type TableBatch,
  type TableRow,
} from './batch.js';
import { sliceBatch } from './rows.js';
import {
  ANY_SHAPE,
  type Column,
  describeShape,
  type ImageShape,
  numbersPerItem,
  type Shape,
} from './shape.js';
import { toDense } from './sparse.js';

/** One row of a batch as an item. Numbers are views of the batch, so they must not be changed. */
export function itemAt(batch: Batch, row: number): unknown {
  switch (batch.kind) {
    case 'image': {
      const { height, width, channels, data } = sliceBatch(batch, row, row + 1);
      return { height, width, channels, data };
    }
    case 'dense':
      return batch.data.subarray(row * batch.width, (row + 1) * batch.width);
    case 'sparse':
      return toDense(sliceBatch(batch, row, row + 1)).data;
    case 'table':
      return Object.fromEntries(
        batch.columns.map(({ name }, column) => {
          const value = batch.values[column][row];
          return [name, Number.isNaN(value) ? null : value];
        }),
      );
    case 'label':
      return batch.classes[batch.indices[row]];
    case 'list':
      return batch.parts.map((part) => itemAt(part, row));
    default:
      return batch.items[row];
  }
}

export function itemsOf(batch: Batch): unknown[] {
  return Array.from({ length: batch.count }, (_, row) => itemAt(batch, row));
}

/** Packs items by column. Without a known `shape`, the items' own is taken. */
export function batchOf(items: readonly unknown[], expected: Shape = ANY_SHAPE): Batch {
  const shape = expected.kind === 'any' ? inferShape(items) : expected;
  const count = items.length;
  switch (shape.kind) {
    case 'image':
      return imageBatch(items, shape);
    case 'vector': {
      const batch = denseBatch(count, shape.width);
      items.forEach((item, row) => {
        if (!isNumbers(item) || item.length !== shape.width)
          throw misfit(item, row, { kind: 'vector', width: shape.width });
        batch.data.set(item, row * shape.width);
      });
      return batch;
    }
    case 'table':
      return tableBatch(items, shape.columns);
    case 'label':
      return labelBatch(items.map(String), shape.classes);
    case 'list': {
      const lists = items as unknown[][];
      return {
        kind: 'list',
        count,
        parts: shape.parts.map((part, index) =>
          batchOf(
            lists.map((list) => list[index]),
            part,
          ),
        ),
      };
    }
    default: {
      const fits = {
        text: isText,
        tokens: Array.isArray,
        terms: (item: unknown): boolean => item instanceof Map,
        any: (): boolean => true,
      }[shape.kind];
      const row = items.findIndex((item) => !fits(item));
      if (row >= 0) throw misfit(items[row], row, shape);
      return { kind: shape.kind, count, items } as Batch;
    }
  }
}

/** Labels outside `known` follow those in it, in natural order. */
export function labelBatch(labels: readonly string[], known: readonly string[] = []): LabelBatch {
  const classes = [...new Set([...known, ...sortLabels([...new Set(labels)])])];
  const positions = new Map(classes.map((name, index) => [name, index]));
  return {
    kind: 'label',
    count: labels.length,
    classes,
    indices: Int32Array.from(labels, (label) => positions.get(label) as number),
  };
}

/** Numbers by value, then all else by code unit, so that the order is the same in every locale. */
export function sortLabels(labels: readonly string[]): string[] {
  const value = (label: string): number =>
    /^-?\d+(\.\d+)?$/.test(label) ? Number(label) : Number.POSITIVE_INFINITY;
  return labels.toSorted((a, b) => value(a) - value(b) || (a < b ? -1 : a > b ? 1 : 0));
}

export function inferShape(items: readonly unknown[]): Shape {
  const item = items.find((candidate) => !Array.isArray(candidate) || candidate.length > 0) ?? items[0];
  if (isText(item)) return { kind: 'text' };
  if (item instanceof Map) return { kind: 'terms' };
  if (Array.isArray(item) && item.every(isText)) return { kind: 'tokens' };
  if (isNumbers(item)) return { kind: 'vector', width: item.length };
  if (isImage(item))
    return { kind: 'image', height: item.height, width: item.width, channels: item.channels };
  if (Array.isArray(item) && item.every(isNumbers))
    return { kind: 'list', parts: item.map((part) => inferShape([part])) };
  return ANY_SHAPE;
}

function imageBatch(items: readonly unknown[], shape: ImageShape): ImageBatch {
  const size = numbersPerItem(shape);
  const images = items.map((item, row) => {
    const fits =
      isImage(item) &&
      item.height === shape.height &&
      item.width === shape.width &&
      item.channels === shape.channels;
    if (!fits) throw misfit(item, row, shape);
    if (item.data.length !== size) {
      throw new LintelError(
        'invalid-data',
        `Item ${row + 1} holds ${item.data.length} values, but ${describeShape(shape)} needs ${size}.`,
      );
    }
    return item;
  });
  const bytes = images.every((image) => image.data instanceof Uint8Array);
  const data = new (bytes ? Uint8Array : Float32Array)(images.length * size);
  for (const [row, image] of images.entries()) data.set(image.data, row * size);
  return { ...shape, count: images.length, data };
}

function tableBatch(items: readonly unknown[], columns: readonly Column[]): TableBatch {
  const rows = items.map((item, row) => {
    if (typeof item !== 'object' || item === null || isNumbers(item))
      throw misfit(item, row, { kind: 'table', columns });
    return item as TableRow;
  });
  const values = columns.map(({ name, type }) => {
    const cells = rows.map((row) => (Object.hasOwn(row, name) ? (row[name] ?? null) : null));
    if (type !== 'number') return cells.map((cell) => (cell === null ? null : String(cell)));
    return Float64Array.from(cells, (cell, row) => {
      if (cell === null || cell === '' || Number.isNaN(cell)) return Number.NaN;
      if (Number.isFinite(Number(cell))) return Number(cell);
      throw new LintelError(
        'invalid-data',
        `Column "${name}" of item ${row + 1} must be a finite number, not "${cell}".`,
      );
    });
  });
  return { kind: 'table', count: rows.length, columns, values };
}

function misfit(item: unknown, row: number, expected: Shape): LintelError {
  const found = inferShape([item]);
  const name =
    found.kind === 'any' ? `a value of type ${item === null ? 'null' : typeof item}` : describeShape(found);
  return new LintelError(
    'invalid-data',
    `Expected ${describeShape(expected)}, but item ${row + 1} is ${name}.`,
  );
}

function isText(item: unknown): item is string {
  return typeof item === 'string';
}

function isNumbers(item: unknown): item is ArrayLike<number> {
  return (
    ArrayBuffer.isView(item) || (Array.isArray(item) && item.every((value) => typeof value === 'number'))
  );
}

function isImage(item: unknown): item is Image {
  return (
    typeof item === 'object' &&
    item !== null &&
    'channels' in item &&
    'data' in item &&
    ArrayBuffer.isView(item.data)
  );
}
