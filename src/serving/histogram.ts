import type { Metric } from 'prom-client';

type Series = Readonly<Record<string, string | number>>;

/** One series of a histogram. prom-client's own hashes its labels at each observation, which a prediction cannot afford. */
export class Buckets {
  private readonly counts: Float64Array;
  private sum = 0;

  /** The bounds start at `first`, and double. */
  constructor(
    private readonly first: number,
    bounds: number,
  ) {
    this.counts = new Float64Array(bounds + 1);
  }

  observe(value: number): void {
    let bucket = 0;
    for (let bound = this.first; value > bound && bucket < this.counts.length - 1; bound *= 2) bucket++;
    this.counts[bucket]++;
    this.sum += value;
  }

  samples(name: string, series: Series): { metricName: string; labels: Series; value: number }[] {
    let count = 0;
    const buckets = Array.from(this.counts, (own, bucket) => {
      count += own;
      const le = bucket === this.counts.length - 1 ? '+Inf' : this.first * 2 ** bucket;
      return { metricName: `${name}_bucket`, labels: { ...series, le }, value: count };
    });
    return [
      ...buckets,
      { metricName: `${name}_sum`, labels: series, value: this.sum },
      { metricName: `${name}_count`, labels: series, value: count },
    ];
  }
}

/** A registry asks only `name` and `get` of a metric. */
export function histogramOf(name: string, help: string, read: () => [Series, Buckets][]): Metric {
  const get = async (): Promise<object> => ({
    name,
    help,
    type: 'histogram',
    values: read().flatMap(([series, buckets]) => buckets.samples(name, series)),
  });
  return { name, get } as unknown as Metric;
}
