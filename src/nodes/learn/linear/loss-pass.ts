import { addInto } from '../../../core/data/arrays.js';
import type { DenseBatch, LabelBatch, VectorBatch } from '../../../core/data/batch.js';
import { defineSummary, type Part, type Task, type TaskContext } from '../../../core/engine/task.js';
import { type Multiplier, withMultiplier } from '../linear-algebra/multiplier.js';
import { addSparseTransposeTimes, sparseTimes } from '../linear-algebra/sparse-products.js';
import type { LinearWeights } from '../linear-model.js';
import { type LossName, losses } from './losses.js';

export interface LossQuery extends LinearWeights {
  readonly loss: LossName;
  readonly classWeights: Float64Array;
}

/** The loss of all rows, and its derivatives by the weights. */
export interface LossSummary {
  loss: number;
  readonly matrix: Float32Array;
  readonly bias: Float64Array;
}

type LabelledRows = Part<VectorBatch, LabelBatch>;

export const summariseLoss: Task<LossQuery, LossSummary> = defineSummary({
  kind: 'summariseLoss',
  summariseAll: (
    parts: AsyncIterable<LabelledRows>,
    query: LossQuery,
    { device }: TaskContext,
  ): Promise<LossSummary> =>
    withMultiplier(device, async (multiplier) => {
      const { matrix, bias } = query;
      const summary = {
        loss: 0,
        matrix: new Float32Array(matrix.length),
        bias: new Float64Array(bias.length),
      };
      for await (const { batch, labels } of parts) {
        if (batch.kind === 'dense') {
          await addDense(batch, labels, query, summary, multiplier);
        } else {
          const slopes = toSlopes(sparseTimes(batch, matrix, bias), labels.indices, query, summary);
          addSparseTransposeTimes(batch, slopes, summary.matrix);
        }
      }
      return summary;
    }),
  merge(left: LossSummary, right: LossSummary): LossSummary {
    left.loss += right.loss;
    addInto(left.matrix, right.matrix);
    addInto(left.bias, right.bias);
    return left;
  },
});

async function addDense(
  { count, width, data }: DenseBatch,
  labels: LabelBatch,
  query: LossQuery,
  summary: LossSummary,
  multiplier: Multiplier,
): Promise<void> {
  const columns = query.bias.length;
  const rows = { rows: count, columns: width, data };
  const scores = await multiplier.multiply('ab', rows, { rows: width, columns, data: query.matrix });
  for (let at = 0; at < scores.data.length; at++) scores.data[at] += query.bias[at % columns];
  toSlopes(scores.data, labels.indices, query, summary);
  // The wide factor goes on the right, where the device reads it without transposing.
  const { data: gradient } = await multiplier.multiply("a'b", scores, rows);
  for (let column = 0, at = 0; column < columns; column++) {
    for (let feature = 0; feature < width; feature++)
      summary.matrix[feature * columns + column] += gradient[at++];
  }
}

/** Replaces the scores by the loss's derivatives, and adds the loss and the bias's share to `summary`. */
export function toSlopes(
  scores: Float32Array,
  indices: Int32Array,
  { loss, classWeights }: Omit<LossQuery, keyof LinearWeights>,
  summary: Omit<LossSummary, 'matrix'>,
): Float32Array {
  const columns = summary.bias.length;
  for (let row = 0; row < indices.length; row++) {
    const own = scores.subarray(row * columns, (row + 1) * columns);
    const weight = classWeights[indices[row]];
    summary.loss += weight * losses[loss](own, indices[row]);
    for (let column = 0; column < columns; column++) {
      own[column] *= weight;
      summary.bias[column] += own[column];
    }
  }
  return scores;
}
