import { toShared } from '../../../core/data/arrays.js';
import type { LabelBatch, SparseBatch, VectorBatch } from '../../../core/data/batch.js';
import { bytesPerItem, type Shape } from '../../../core/data/shape.js';
import { toSparse } from '../../../core/data/sparse.js';
import { collectRows } from '../../../core/engine/collect-rows.js';
import type { FitContext } from '../../../core/fit/fit-context.js';
import type { TrainingData } from '../../../core/fit/training-data.js';

/** All training rows, in memory that the threads share. */
export interface SharedRows {
  readonly rows: SparseBatch;
  readonly labels: Int32Array;
}

export function sharedRowsBytes(shape: Shape, rows: number): number {
  return 3 * rows * bytesPerItem(shape);
}

/** The candidates of a tuning run get the same copy. */
export function shareRows(
  data: TrainingData<'vector'>,
  { memo }: Pick<FitContext, 'memo'>,
): Promise<SharedRows> {
  return memo(`${data.key}/shared rows`, async () => {
    const parts = (await data.summarise(collectRows, undefined)).toSorted((a, b) => a.index - b.index);
    const batches = parts.map(({ batch }) => toSparse(batch as VectorBatch));
    const count = batches.reduce((sum, batch) => sum + batch.count, 0);
    const entries = batches.reduce((sum, batch) => sum + batch.values.length, 0);
    const offsets = toShared(new Int32Array(count + 1));
    const labels = toShared(new Int32Array(count));
    const indices = new Int32Array(new SharedArrayBuffer(4 * entries));
    const values = new Float32Array(new SharedArrayBuffer(4 * entries));
    let row = 0;
    for (const [number, batch] of batches.entries()) {
      const first = offsets[row];
      indices.set(batch.indices, first);
      values.set(batch.values, first);
      labels.set((parts[number].labels as LabelBatch).indices, row);
      for (const end of batch.offsets.subarray(1)) offsets[++row] = first + end;
    }
    return { rows: { kind: 'sparse', count, width: data.shape.width, offsets, indices, values }, labels };
  });
}
