import { toShared } from '../../../core/data/arrays.js';
import type { LabelBatch, SparseBatch, VectorBatch } from '../../../core/data/batch.js';
import { bytesPerItem } from '../../../core/data/shape.js';
import { toSparse } from '../../../core/data/sparse.js';
import type { FitPlan, Resources } from '../../../core/definition.js';
import { collectRows } from '../../../core/engine/collect-rows.js';
import { LintelError } from '../../../core/errors.js';
import type { FitContext } from '../../../core/fit/fit-context.js';
import type { TrainingData } from '../../../core/fit/training-data.js';
import { quickSumOf } from '../../../core/hash.js';
import type { ProblemInfo } from './classifier.js';

/** All training rows, in memory that the threads share. */
export interface SharedRows {
  /** For a kernel that may hold them already. It sums the rows, as a custom node may give others in a later fit. */
  readonly key: string;
  readonly rows: SparseBatch;
  readonly labels: Int32Array;
}

/** A WebAssembly memory holds 4 GiB. */
const MOST_ROW_BYTES = 4e9;

/** The partitions, their shared copy, and each thread's copy in its `ColumnBlock`. */
export function sharedRowsBytes({ training, rows }: ProblemInfo, { threads }: Resources): number {
  return (2 + threads) * rows * bytesPerItem(training);
}

/** The size of a row is only an estimate, so this leaves room. */
export function suitsSharedRows({ bytes }: FitPlan, { memoryBytes, threads }: Resources): boolean {
  return bytes <= Math.min(memoryBytes / 2, ((2 + threads) * MOST_ROW_BYTES) / 8);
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
    if (8 * entries + 16 * data.shape.width > MOST_ROW_BYTES) {
      throw new LintelError(
        'limit-exceeded',
        `The rows hold ${entries} values, too many to solve in one piece. Give LinearSVM the \`solver\` "lbfgs", or LogisticRegression \`precondition\`.`,
      );
    }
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
    return {
      key: `${data.key} ${quickSumOf(offsets, indices, values)}`,
      rows: { kind: 'sparse', count, width: data.shape.width, offsets, indices, values },
      labels,
    };
  });
}
