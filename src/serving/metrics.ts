import { Counter, collectDefaultMetrics, Gauge, Registry } from 'prom-client';
import { type Buckets, histogramOf } from './histogram.js';
import type { ModelMeter } from './model-meter.js';
import type { Route, Target } from './route.js';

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

type Sample = [labels: Record<string, string | number>, value: number];

export class ServingMetrics {
  /** Other parts of the service may register their metrics here. */
  readonly registry = new Registry();

  constructor(state: ServingState) {
    collectDefaultMetrics({ register: this.registry });
    this.reportModels(state);
    this.reportCache(state);
    this.reportRollouts(state);
  }

  private reportModels({ loaded, device }: ServingState): void {
    const histogram = (name: string, help: string, bucketsOf: (meter: ModelMeter) => Buckets): void =>
      this.registry.registerMetric(
        histogramOf(`lintel_${name}`, help, () =>
          loaded().map(({ meter }) => [meter.series, bucketsOf(meter)]),
        ),
      );
    histogram('predict_duration_seconds', 'From a parsed request to its answer', ({ seconds }) => seconds);
    histogram('batch_size', 'Instances scored together', ({ batchRows }) => batchRows);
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
