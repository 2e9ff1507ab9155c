import { range } from '../core/data/arrays.js';
import type { BinaryMetrics, ThresholdPoint } from './types.js';

const MOST_THRESHOLDS = 200;

/** Undefined unless both classes occur. `actual` is 1 for a positive item, 0 for a negative one, and -1 to skip it. */
export function binaryMetrics(
  positive: string,
  actual: Int32Array,
  scores: Float32Array,
): BinaryMetrics | undefined {
  const order = range(actual.length)
    .filter((row) => actual[row] >= 0)
    .sort((a, b) => scores[b] - scores[a]);
  const positives = order.reduce((count, row) => count + actual[row], 0);
  const negatives = order.length - positives;
  if (positives === 0 || negatives === 0) return undefined;
  const points: ThresholdPoint[] = [];
  let [hits, rocAuc] = [0, 0];
  for (const [rank, row] of order.entries()) {
    hits += actual[row];
    if (scores[order[rank + 1]] === scores[row]) continue;
    const point = {
      threshold: scores[row],
      precision: hits / (rank + 1),
      recall: hits / positives,
      falsePositiveRate: (rank + 1 - hits) / negatives,
    };
    const last = points.at(-1) ?? { recall: 0, falsePositiveRate: 0 };
    rocAuc += ((point.falsePositiveRate - last.falsePositiveRate) * (point.recall + last.recall)) / 2;
    points.push(point);
  }
  const count = Math.min(points.length, MOST_THRESHOLDS);
  const thresholds = Array.from(
    { length: count },
    (_, index) => points[Math.round((index * (points.length - 1)) / Math.max(1, count - 1))],
  );
  return { positive, rocAuc, thresholds };
}
