import { range } from '../core/data/arrays.js';
import type { DenseBatch, LabelBatch } from '../core/data/batch.js';
import { largestColumns } from '../nodes/vector/max-classifier.js';
import { binaryMetrics } from './binary-metrics.js';
import type { ClassMetrics, Evaluation, Metrics, Scores } from './types.js';

const TOP_KS = [1, 2, 3, 5, 10];

/** Compares a model's `scores`, a column for each of `labels`, with the true labels, matched by name. */
export function measure(
  labels: readonly string[],
  scores: DenseBatch,
  truth: LabelBatch,
  rows: Int32Array = range(truth.count),
): Evaluation {
  const positions = new Map(labels.map((label, position) => [label, position]));
  const renumbered = truth.classes.map((label) => positions.get(label) ?? -1);
  const actual = truth.indices.map((index) => renumbered[index]);
  const predicted = largestColumns(scores);
  const confusion = labels.map(() => labels.map(() => 0));
  const predictions = labels.map(() => 0);
  const unknown = new Map<string, number>();
  for (let row = 0; row < truth.count; row++) {
    predictions[predicted[row]]++;
    const label = truth.classes[truth.indices[row]];
    if (actual[row] >= 0) confusion[actual[row]][predicted[row]]++;
    else unknown.set(label, (unknown.get(label) ?? 0) + 1);
  }
  const perClass = confusion.map((counts, label) =>
    classMetrics(counts[label], predictions[label], sum(counts)),
  );
  // As in scikit-learn, the macro average spans the labels that occur in the truth or in the predictions.
  const occurring = perClass.filter(({ support }, label) => support + predictions[label] > 0);
  const correct = sum(confusion.map((counts, label) => counts[label]));
  const binary =
    labels.length === 2
      ? binaryMetrics(
          labels[1],
          actual,
          Float32Array.from(actual, (_, row) => scores.data[2 * row + 1]),
        )
      : undefined;
  const metrics: Metrics = {
    count: truth.count,
    accuracy: correct / truth.count,
    error: (truth.count - correct) / truth.count,
    macroF1: sum(occurring.map(({ f1 }) => f1)) / (occurring.length + unknown.size),
    weightedF1: sum(perClass.map(({ f1, support }) => f1 * support)) / truth.count,
    ...(binary && { rocAuc: binary.rocAuc, binary }),
    labels,
    confusion,
    perClass: Object.fromEntries(labels.map((label, position) => [label, perClass[position]])),
    topK: topK(scores, actual),
    unknownLabels: Object.fromEntries(unknown),
  };
  const best = Float32Array.from(predicted, (label, row) => scores.data[row * scores.width + label]);
  return { metrics, outcomes: { rows, actual, predicted, scores: best } };
}

export function scoresOf({ count, accuracy, error, macroF1, weightedF1, rocAuc }: Scores): Scores {
  return { count, accuracy, error, macroF1, weightedF1, ...(rocAuc !== undefined && { rocAuc }) };
}

function classMetrics(hits: number, predictions: number, support: number): ClassMetrics {
  return {
    precision: hits && hits / predictions,
    recall: hits && hits / support,
    f1: hits && (2 * hits) / (predictions + support),
    support,
  };
}

function topK({ count, width, data }: DenseBatch, actual: Int32Array): Record<string, number> {
  const atRank = new Array<number>(width).fill(0);
  for (let row = 0; row < count; row++) {
    if (actual[row] < 0) continue;
    const own = data[row * width + actual[row]];
    let better = 0;
    for (let label = 0; label < width; label++) {
      const score = data[row * width + label];
      if (score > own || (score === own && label < actual[row])) better++;
    }
    atRank[better]++;
  }
  return Object.fromEntries(
    TOP_KS.filter((k) => k <= width).map((k) => [k, sum(atRank.slice(0, k)) / count]),
  );
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
