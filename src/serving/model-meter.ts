import { Buckets } from './histogram.js';
import type { Target } from './route.js';

/** Labels past this many share one series, so that a model with thousands of classes does not flood Prometheus. */
const MOST_LABELS = 100;
const OTHER_LABELS = '(other)';

/** What is counted for a version. It lasts as long as the version is loaded, so the cache bounds the number of series. */
export class ModelMeter {
  readonly series: { readonly model: string; readonly version: number };
  readonly errors = { failed: 0, overloaded: 0 };
  readonly seconds = new Buckets(0.000125, 17);
  readonly batchRows = new Buckets(1, 9);
  private readonly predicted = new Float64Array(MOST_LABELS + 1);

  constructor(
    { model, version }: Target,
    private readonly labels: readonly string[],
  ) {
    this.series = { model, version };
  }

  countPrediction(column: number): void {
    this.predicted[Math.min(column, MOST_LABELS)]++;
  }

  predictions(): [label: string, count: number][] {
    return this.labels
      .slice(0, MOST_LABELS + 1)
      .map((label, column) => [column < MOST_LABELS ? label : OTHER_LABELS, this.predicted[column]]);
  }
}
