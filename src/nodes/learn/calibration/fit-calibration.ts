import type { DenseBatch } from '../../../core/data/batch.js';
import { type Evaluation, minimise } from '../linear-algebra/lbfgs.js';
import type { CalibrationParams } from './calibration.js';

/** More margins than this would cost time and change nothing. */
const MOST_MARGINS = 500_000;
/** In units of the margins' spread. Above 0, so that the order of the classes stays when the rows say nothing. */
const SMALLEST_SCALE = 0.05;
/** A weak pull towards 0, for classes with few held-out rows or none. */
const OFFSET_PENALTY = 0.1;

interface HeldRows {
  /** Centred in each row, and divided by their spread. */
  readonly margins: readonly Float64Array[];
  readonly labels: readonly number[];
}

/**
 * The scale that makes held-out labels most likely. Offsets are added only where they pay for their number (Schwarz's
 * criterion), as they do for unbalanced classes; otherwise the predicted labels stay the learner's own.
 */
export async function fitCalibration(
  { count, width, data }: DenseBatch,
  labels: Int32Array,
): Promise<CalibrationParams> {
  const step = Math.ceil(data.length / MOST_MARGINS);
  const rows = Array.from({ length: Math.ceil(count / step) }, (_, turn) => turn * step);
  const margins = rows.map((row) => centred(data.subarray(row * width, (row + 1) * width)));
  const squares = margins.reduce(
    (sum, row) => row.reduce((total, margin) => total + margin * margin, sum),
    0,
  );
  const spread = Math.max(1e-9, Math.sqrt(squares / (rows.length * width)));
  for (const row of margins) for (let label = 0; label < width; label++) row[label] /= spread;
  const held = { margins, labels: rows.map((row) => labels[row]) };
  const objective = (point: Float64Array): Evaluation => lossAt(point, held);
  const options = { iterations: 30, tolerance: 1e-3 };
  const plain = await minimise(objective, Float64Array.of(1), options);
  const full = await minimise(objective, Float64Array.of(plain[0], ...new Float64Array(width)), options);
  const price = ((width - 1) * Math.log(rows.length + 1)) / 2;
  const [scale, ...offsets] = objective(full).loss + price < objective(plain).loss ? full : plain;
  return { scale: rounded(Math.max(SMALLEST_SCALE, scale) / spread), offsets: offsets.map(rounded) };
}

/** `point` is the scale, then any offsets. As in Platt's method each label is doubted a little, so few rows never give certainty. */
function lossAt(point: Float64Array, { margins, labels }: HeldRows): Evaluation {
  const width = margins[0].length;
  const hasOffsets = point.length > 1;
  const doubt = 1 / (labels.length + 2);
  const gradient = point.map((value, place) => (place > 0 ? OFFSET_PENALTY * value : 0));
  let loss = gradient.reduce((sum, pull, place) => sum + (pull * point[place]) / 2, 0);
  const logits = new Float64Array(width);
  const shares = new Float64Array(width);
  for (const [row, own] of margins.entries()) {
    let largest = Number.NEGATIVE_INFINITY;
    for (let label = 0; label < width; label++) {
      logits[label] = point[0] * own[label] + (hasOffsets ? point[label + 1] : 0);
      largest = Math.max(largest, logits[label]);
    }
    let sum = 0;
    for (let label = 0; label < width; label++) {
      shares[label] = Math.exp(logits[label] - largest);
      sum += shares[label];
    }
    loss += largest + Math.log(sum);
    for (let label = 0; label < width; label++) {
      const target = label === labels[row] ? 1 - doubt : doubt / (width - 1);
      const error = shares[label] / sum - target;
      loss -= target * logits[label];
      gradient[0] += error * own[label];
      if (hasOffsets) gradient[label + 1] += error;
    }
  }
  return { loss, gradient };
}

function centred(margins: Float32Array): Float64Array {
  const mean = margins.reduce((sum, margin) => sum + margin, 0) / margins.length;
  return new Float64Array(margins).map((margin) => margin - mean);
}

function rounded(value: number): number {
  return Number(value.toPrecision(5));
}
