import { Counter, collectDefaultMetrics, exponentialBuckets, Gauge, Histogram, Registry } from 'prom-client';
import type { Route, Target } from './route.js';

/** Labels past this many share one series, so that a model with thousands of classes does not flood Prometheus. */
const MOST_LABELS = 100;
const OTHER_LABELS = '(other)';
const VERSION = ['model', 'version'] as const;
const ALIAS = ['model', 'alias', 'version'] as const;

export interface ServingState {
  readonly device: string;
  readonly cache: {
    readonly bytes: number;
    readonly counts: Readonly<Record<'loads' | 'failures' | 'evictions', number>>;
  };
  readonly maxCacheBytes: number;
  loaded(): { readonly meter: ModelMeter; readonly users: number }[];
  aliases(): Route[];
}

interface Histograms {
  readonly latency: Histogram;
  readonly batchSize: Histogram;
}

/** What is counted for one loaded version. Plain counts are cheaper than prom-client's, which read them at a scrape. */
export class ModelMeter {
  readonly series: { readonly model: string; readonly version: number };
  readonly errors = { failed: 0, overloaded: 0 };
  private readonly predicted = new Float64Array(MOST_LABELS + 1);

  constructor(
    { model, version }: Target,
    private readonly labels: readonly string[],
    private readonly histograms: Histograms,
  ) {
    this.series = { model, version };
  }

  countBatch(rows: number): void {
    this.histograms.batchSize.observe(this.series, rows);
  }

  countRequest(milliseconds: number): void {
    this.histograms.latency.observe(this.series, milliseconds / 1000);
  }

  countPrediction(column: number): void {
    this.predicted[Math.min(column, MOST_LABELS)]++;
  }

  predictions(): [label: string, count: number][] {
    return this.labels
      .slice(0, MOST_LABELS + 1)
      .map((label, column) => [column < MOST_LABELS ? label : OTHER_LABELS, this.predicted[column]]);
  }

  /** A version's series last as long as it is loaded, so the cache bounds their number. */
  remove(): void {
    this.histograms.latency.remove(this.series);
    this.histograms.batchSize.remove(this.series);
  }
}

type Sample = [labels: Record<string, string | number>, value: number];

export class ServingMetrics {
  /** Other parts of the service may register their metrics here. */
  readonly registry = new Registry();
  private readonly histograms: Histograms;

  constructor(state: ServingState) {
    collectDefaultMetrics({ register: this.registry });
    const histogram = (name: string, help: string, buckets: number[]): Histogram =>
      new Histogram({
        name: `lintel_${name}`,
        help,
        buckets,
        labelNames: VERSION,
        registers: [this.registry],
      });
    this.histograms = {
      latency: histogram(
        'predict_duration_seconds',
        'From a parsed request to its answer: loading, decoding, waiting and scoring',
        exponentialBuckets(0.000125, 2, 17),
      ),
      batchSize: histogram('batch_size', 'Instances scored together', exponentialBuckets(1, 2, 9)),
    };
    this.reportModels(state);
    this.reportCache(state);
    this.reportRollouts(state);
  }

  meter(target: Target, labels: readonly string[]): ModelMeter {
    return new ModelMeter(target, labels, this.histograms);
  }

  private reportModels({ loaded, device }: ServingState): void {
    this.report('device_info', 'The device in use', ['device'], () => [[{ device }, 1]]);
    this.report('predictions_total', 'Instances by predicted label', [...VERSION, 'label'], () =>
      loaded().flatMap(({ meter }) =>
        meter.predictions().map(([label, count]): Sample => [{ ...meter.series, label }, count]),
      ),
    );
    this.report('predict_errors_total', 'Requests that got no answer', [...VERSION, 'reason'], () =>
      loaded().flatMap(({ meter }) => samplesBy('reason', meter.errors, meter.series)),
    );
    this.report('queue_requests', 'Requests that wait or run', VERSION, () =>
      loaded().map(({ meter, users }): Sample => [meter.series, users]),
    );
  }

  private reportCache({ cache, loaded, maxCacheBytes }: ServingState): void {
    this.report('cache_models', 'Loaded versions', [], () => [[{}, loaded().length]]);
    this.report('cache_bytes', 'Estimated memory of the loaded versions', [], () => [[{}, cache.bytes]]);
    this.report('cache_limit_bytes', "The cache's budget", [], () => [[{}, maxCacheBytes]]);
    this.report('cache_loads_total', 'Versions loaded', [], () => [[{}, cache.counts.loads]]);
    this.report('cache_load_failures_total', 'Loads that failed', [], () => [[{}, cache.counts.failures]]);
    this.report('cache_evictions_total', 'Versions evicted', [], () => [[{}, cache.counts.evictions]]);
  }

  private reportRollouts({ aliases }: ServingState): void {
    const seriesOf = ({ alias = '' }: Route, { model, version }: Target): Sample[0] => ({
      model,
      alias,
      version,
    });
    this.report(
      'alias_requests_total',
      'Requests to an alias, by the version chosen',
      [...ALIAS, 'role'],
      () =>
        aliases().flatMap((route) => {
          const { target, canary, requests } = route;
          const main: Sample = [{ ...seriesOf(route, target), role: 'main' }, requests.main];
          return canary
            ? [main, [{ ...seriesOf(route, canary.target), role: 'canary' }, requests.canary]]
            : [main];
        }),
    );
    this.report('shadow_instances_total', 'Instances mirrored to a shadow', [...ALIAS, 'outcome'], () =>
      aliases().flatMap((route) =>
        route.shadow ? samplesBy('outcome', route.mirrored, seriesOf(route, route.shadow)) : [],
      ),
    );
  }

  /** A metric that is read at each scrape: a counter if its name ends in `_total`, else a gauge. */
  private report(name: string, help: string, labelNames: readonly string[], read: () => Sample[]): void {
    const collect = (): void => {
      metric.reset();
      for (const [labels, value] of read()) metric.inc(labels, value);
    };
    const options = { name: `lintel_${name}`, help, labelNames, collect, registers: [this.registry] };
    const metric: Counter | Gauge = name.endsWith('_total') ? new Counter(options) : new Gauge(options);
  }
}

function samplesBy(label: string, counts: Readonly<Record<string, number>>, series: Sample[0]): Sample[] {
  return Object.entries(counts).map(([name, count]) => [{ ...series, [label]: name }, count]);
}
