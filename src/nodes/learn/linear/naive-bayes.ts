import { z } from 'zod';
import { addInto } from '../../../core/data/arrays.js';
import type { LabelBatch, SparseBatch, VectorBatch } from '../../../core/data/batch.js';
import { toSparse } from '../../../core/data/sparse.js';
import { defineLabelEstimator } from '../../../core/define.js';
import { defineSummary, type Part, type Task } from '../../../core/engine/task.js';
import { LintelError } from '../../../core/errors.js';
import { Softmax } from '../../vector/softmax.js';
import { classCounts } from '../class-weights.js';
import { passOnThreads } from '../linear-algebra/passes.js';
import { type LinearWeights, scoreShape } from '../linear-model.js';
import { classifierForms, classifierOf, FEWER_FEATURES, requireFeatures, weightCount } from './classifier.js';

export const smoothingParam = z
  .number()
  .min(1e-9)
  .max(1e9)
  .describe("Added to each class's count of each column");

export const NaiveBayes = defineLabelEstimator({
  ...classifierForms,
  kind: 'NaiveBayes',
  summary:
    'Multinomial naive Bayes on counts: p(class | x) is in proportion to p(class) Π p(column | class)^x. Gives probabilities.',
  params: { smoothing: smoothingParam.default(1) },
  shape: ({ labels }) => scoreShape(labels, 'probability'),
  plan: (node, { threads }) => ({ bytes: 16 * (threads + 1) * weightCount(node), remedy: FEWER_FEATURES }),
  async fit(data, { params, resources }) {
    requireFeatures('NaiveBayes', data);
    const size = { width: data.shape.width, classes: data.classes.length };
    const totals = await passOnThreads(data, resources, sumByClass, size);
    return classifierOf(data.classes, logProbabilities(totals, params.smoothing)).andThen(Softmax());
  },
});

interface Size {
  readonly width: number;
  readonly classes: number;
}

interface Totals {
  /** For each class. */
  readonly rows: Float64Array;
  /** A row for each feature and a column for each class. */
  readonly sums: Float64Array;
}

export const sumByClass: Task<Size, Totals> = defineSummary({
  kind: 'sumByClass',
  async summariseAll(
    parts: AsyncIterable<Part<VectorBatch, LabelBatch>>,
    { width, classes }: Size,
  ): Promise<Totals> {
    const totals = { rows: new Float64Array(classes), sums: new Float64Array(width * classes) };
    for await (const { batch, labels } of parts) {
      addInto(totals.rows, classCounts(labels));
      addRows(toSparse(batch), labels, totals.sums);
    }
    return totals;
  },
  merge: (left: Totals, right: Totals): Totals => ({
    rows: addInto(left.rows, right.rows),
    sums: addInto(left.sums, right.sums),
  }),
});

function addRows(
  { count, offsets, indices, values }: SparseBatch,
  labels: LabelBatch,
  sums: Float64Array,
): void {
  const classes = labels.classes.length;
  for (let row = 0; row < count; row++) {
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
      if (values[entry] < 0) {
        throw new LintelError(
          'invalid-data',
          `NaiveBayes needs counts, but column ${indices[entry] + 1} holds ${values[entry]}. Do not centre the columns, or use LogisticRegression.`,
        );
      }
      sums[indices[entry] * classes + labels.indices[row]] += values[entry];
    }
  }
}

/** The bias of a class without rows, as in a fold of a small set. It stands for ln 0. */
const LOG_OF_NO_ROWS = -1e9;

/** Each feature's mean over the classes is taken off. That changes no probability, and saves float32 digits. */
function logProbabilities({ rows, sums }: Totals, smoothing: number): LinearWeights {
  const classes = rows.length;
  const totals = new Float64Array(classes);
  for (let at = 0; at < sums.length; at++) totals[at % classes] += sums[at] + smoothing;
  const matrix = new Float32Array(sums.length);
  const logs = new Float64Array(classes);
  for (let first = 0; first < sums.length; first += classes) {
    let mean = 0;
    for (let label = 0; label < classes; label++) {
      logs[label] = Math.log((sums[first + label] + smoothing) / totals[label]);
      mean += logs[label] / classes;
    }
    for (let label = 0; label < classes; label++) matrix[first + label] = logs[label] - mean;
  }
  return { matrix, bias: Float32Array.from(rows, (count) => Math.max(LOG_OF_NO_ROWS, Math.log(count))) };
}
