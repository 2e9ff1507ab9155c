import {
  type Batch,
  denseBatch,
  type Image,
  PARTITION_BYTES,
  PARTITION_ROWS,
  type TextBatch,
} from '../core/data/batch.js';
import { bytesPerItem, type ImageShape, numbersPerItem, type Shape } from '../core/data/shape.js';

export function rowsPerPartition(shape: Shape): number {
  return Math.max(1, Math.min(PARTITION_ROWS, Math.floor(PARTITION_BYTES / bytesPerItem(shape))));
}

export function isFull(rows: number, bytes: number): boolean {
  return rows >= PARTITION_ROWS || bytes >= PARTITION_BYTES;
}

/** Fills partitions of dense rows in place. */
export class DenseWriter {
  count = 0;
  data: Float32Array;

  constructor(private readonly width: number) {
    this.data = new Float32Array(width * rowsPerPartition({ kind: 'vector', width }));
  }

  /** Where the next row goes in `data`. */
  get offset(): number {
    return this.count * this.width;
  }

  /** Says whether the partition is full. */
  endRow(): boolean {
    this.count++;
    return this.offset === this.data.length;
  }

  take(): Batch {
    const { count, data, offset } = this;
    this.count = 0;
    this.data = new Float32Array(data.length);
    return denseBatch(count, this.width, offset === data.length ? data : data.slice(0, offset));
  }
}

export async function* imageBatches(images: AsyncIterable<Image>, shape: ImageShape): AsyncGenerator<Batch> {
  const [size, rows] = [numbersPerItem(shape), rowsPerPartition(shape)];
  let data = new Uint8Array(rows * size);
  let count = 0;
  for await (const image of images) {
    data.set(image.data, count * size);
    if (++count < rows) continue;
    yield { ...shape, count, data };
    [data, count] = [new Uint8Array(rows * size), 0];
  }
  if (count > 0) yield { ...shape, count, data: data.slice(0, count * size) };
}

export async function* textBatches(texts: AsyncIterable<string>): AsyncGenerator<TextBatch> {
  let items: string[] = [];
  let bytes = 0;
  for await (const text of texts) {
    bytes += text.length;
    if (!isFull(items.push(text), bytes)) continue;
    yield { kind: 'text', count: items.length, items };
    [items, bytes] = [[], 0];
  }
  if (items.length > 0) yield { kind: 'text', count: items.length, items };
}
