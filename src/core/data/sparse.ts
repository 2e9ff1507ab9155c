import { type DenseBatch, denseBatch, type SparseBatch, type VectorBatch } from './batch.js';

/** Builds sparse rows one entry at a time. */
export class SparseBuilder {
  private offsets: number[] = [0];
  private indices: Int32Array;
  private values: Float32Array;
  private length = 0;

  constructor(capacity = 1024) {
    this.indices = new Int32Array(Math.max(1, capacity));
    this.values = new Float32Array(this.indices.length);
  }

  add(index: number, value: number): void {
    if (this.length === this.indices.length) this.grow();
    this.indices[this.length] = index;
    this.values[this.length++] = value;
  }

  endRow(): void {
    this.offsets.push(this.length);
  }

  /** Leaves the builder empty, with its room. */
  build(width: number): SparseBatch {
    const batch: SparseBatch = {
      kind: 'sparse',
      count: this.offsets.length - 1,
      width,
      offsets: new Int32Array(this.offsets),
      indices: this.indices.slice(0, this.length),
      values: this.values.slice(0, this.length),
    };
    this.offsets = [0];
    this.length = 0;
    return batch;
  }

  private grow(): void {
    const { indices, values } = this;
    this.indices = new Int32Array(2 * indices.length);
    this.values = new Float32Array(2 * values.length);
    this.indices.set(indices);
    this.values.set(values);
  }
}

export function toDense(batch: VectorBatch): DenseBatch {
  if (batch.kind === 'dense') return batch;
  const { count, width, offsets, indices, values } = batch;
  const data = new Float32Array(count * width);
  for (let row = 0; row < count; row++) {
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++)
      data[row * width + indices[entry]] = values[entry];
  }
  return denseBatch(count, width, data);
}

export function toSparse(batch: VectorBatch): SparseBatch {
  if (batch.kind === 'sparse') return batch;
  const { count, width, data } = batch;
  const offsets = new Int32Array(count + 1);
  let entries = 0;
  for (let cell = 0; cell < data.length; cell++) entries += +(data[cell] !== 0);
  const indices = new Int32Array(entries);
  const values = new Float32Array(entries);
  for (let row = 0, next = 0; row < count; row++) {
    // Every cell is written, and a zero is overwritten: a branch on it could not be predicted.
    for (let column = 0, start = row * width; column < width && next < entries; column++) {
      indices[next] = column;
      values[next] = data[start + column];
      next += +(data[start + column] !== 0);
    }
    offsets[row + 1] = next;
  }
  return { kind: 'sparse', count, width, offsets, indices, values };
}
