import {
  type Batch,
  denseBatch,
  type ImageBatch,
  type SparseBatch,
  type VectorBatch,
} from '../../core/data/batch.js';
import { describeShape, type InputDescription, numbersPerItem, type Shape } from '../../core/data/shape.js';
import { SparseBuilder, toDense, toSparse } from '../../core/data/sparse.js';
import { hintsOf } from '../hints.js';
import { invalid } from '../messages.js';
import type { Converter, Warn } from './converter.js';

/**
 * Lines up numbers that have no column names. A LIBSVM file states no width, so its features line up by the index that
 * it wrote; all other rows must have the model's width.
 */
export function byPosition(
  from: InputDescription,
  like: InputDescription,
  warn: Warn,
): Converter | undefined {
  const [given, wanted] = [numbersPerItem(from.shape), numbersPerItem(like.shape)];
  const [givenBase, wantedBase] = [hintsOf(from).indexBase, hintsOf(like).indexBase];
  const shift = givenBase === undefined || wantedBase === undefined ? 0 : givenBase - wantedBase;
  const mayBeNarrower = givenBase !== undefined;
  const mayBeWider = wantedBase !== undefined && like.shape.kind === 'vector';
  if (
    (given < wanted && !mayBeNarrower) ||
    (given > wanted && !mayBeWider && !(mayBeNarrower && wantedBase !== undefined))
  ) {
    throw invalid(
      `The model takes rows of ${wanted} numbers (${describeShape(like.shape)}), but these have ${given}. Send data like that which trained it.`,
    );
  }
  const isSameWidth = given === wanted && shift === 0;
  if (isSameWidth && storageOf(from.shape) === storageOf(like.shape)) return undefined;
  if (given + shift > wanted || shift < 0)
    warn('Features whose index the model has never seen were left out.');
  return (batch) => {
    const rows = batch.kind === 'image' ? flatten(batch) : (batch as VectorBatch);
    return store(isSameWidth ? rows : reindex(toSparse(rows), shift, wanted), like.shape);
  };
}

function storageOf(shape: Shape): string {
  return shape.kind === 'vector' && shape.nonZeros !== undefined ? 'sparse' : shape.kind;
}

function flatten({ count, height, width, channels, data }: ImageBatch): VectorBatch {
  return denseBatch(count, height * width * channels, new Float32Array(data));
}

function reindex(
  { count, offsets, indices, values }: SparseBatch,
  shift: number,
  width: number,
): SparseBatch {
  const builder = new SparseBuilder(values.length);
  for (let row = 0; row < count; row++) {
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
      const index = indices[entry] + shift;
      if (index >= 0 && index < width) builder.add(index, values[entry]);
    }
    builder.endRow();
  }
  return builder.build(width);
}

function store(rows: VectorBatch, shape: Shape): Batch {
  if (shape.kind !== 'image') return storageOf(shape) === 'sparse' ? toSparse(rows) : toDense(rows);
  const { data } = toDense(rows);
  const bytes = new Uint8Array(data);
  let same = 0;
  while (same < data.length && bytes[same] === data[same]) same++;
  return { ...shape, count: rows.count, data: same === data.length ? bytes : data };
}
