import type { Catalog } from '../../core/catalog.js';
import type { DeviceSource, Resources } from '../../core/definition.js';
import type { Engine, Flow, Work, WorkOptions } from '../../core/engine/engine.js';
import { cacheKeysOf } from '../../core/engine/flow-runner.js';
import { OrderedMerge } from '../../core/engine/ordered-merge.js';
import { isPortable, toPlainFlow } from '../../core/engine/plain-flow.js';
import { throwIfCancelled } from '../../core/errors.js';
import type { JobFiles } from './job-files.js';
import { type Cluster, resultName, type WorkFile } from './messages.js';
import { fingerprintOf } from './values.js';
import { repaysSpreading } from './work-cost.js';

/** Merged results are kept up to this size in all, so that a job that runs again need not compute them. */
const KEPT_BYTES = 2 ** 30;
/** Marks a job that has results in storage, which even its last worker finds only by way of the queue. */
const HAS_SPREAD = 'has-spread';
const MOST_EVICTIONS_SENT = 16;

/** Runs one job's costly work on all workers, and the rest on `local`. Units and merges are the same either way. */
export class FlowEngine implements Engine {
  readonly resources: Resources;
  readonly device: DeviceSource;
  private readonly filled = new Set<string>();
  private readonly savedFlows = new Set<string>();
  private evicted: readonly string[] = [];
  private resultBytes = 0;
  private hasSpread = false;

  constructor(
    private readonly local: Engine,
    private readonly cluster: Cluster,
    private readonly files: JobFiles,
    private readonly spreadCost: number,
  ) {
    this.resources = local.resources;
    this.device = local.device;
  }

  catalog(): Promise<Catalog> {
    return this.local.catalog();
  }

  async run<Args, Result>(work: Work<Args, Result>, options: WorkOptions = {}): Promise<Result> {
    const spreads = await this.isWorthSpreading(work);
    for (const key of work.flow ? cacheKeysOf(work.flow) : []) this.filled.add(key);
    this.evicted = this.evicted.filter((key) => !this.filled.has(key));
    if (spreads) return this.spread(work, options);
    // What other workers have computed is on the shelf.
    const flow = work.flow && this.hasSpread ? this.files.withShelf(work.flow) : work.flow;
    return this.local.run({ ...work, flow }, options);
  }

  evict(cacheKeys: readonly string[]): Promise<void> {
    for (const key of cacheKeys) this.filled.delete(key);
    this.evicted = [...this.evicted, ...cacheKeys].slice(-MOST_EVICTIONS_SENT);
    return this.local.evict(cacheKeys);
  }

  /** `local` outlives the job, and the worker removes the job's files. */
  async close(): Promise<void> {}

  private async isWorthSpreading(work: Work): Promise<boolean> {
    return (
      work.units.length > 1 &&
      repaysSpreading(work, this.filled, this.spreadCost) &&
      (work.flow?.source.partitions.every((partition) => partition.blob) ?? true) &&
      isPortable(work, await this.catalog()) &&
      ((await this.cluster.workers()) > 1 || (await this.files.has(HAS_SPREAD)))
    );
  }

  private async spread<Args, Result>(
    { task, args, flow, units }: Work<Args, Result>,
    { signal, onProgress }: WorkOptions,
  ): Promise<Result> {
    throwIfCancelled(signal);
    const file: WorkFile = { task: task.kind, args, units, flow: flow && (await this.saveFlow(flow)) };
    const work = `work-${fingerprintOf(file)}`;
    const merge = new OrderedMerge<Result>(task.merge);
    let position = 0;
    const mergeUpTo = async (end: number): Promise<void> => {
      for (; position < end; position++)
        merge.add(position, await this.take<Result>(resultName({ work, position })));
      onProgress?.(end / units.length);
    };
    await Promise.all([this.files.save(work, file), this.hasSpread || this.files.save(HAS_SPREAD, true)]);
    this.hasSpread = true;
    try {
      const spread = { job: this.files.job, work, units: units.length, evicted: this.evicted };
      await this.cluster.spread(spread, mergeUpTo, signal);
      return merge.result();
    } finally {
      // This also stops the units that are still waiting or running.
      await this.files.remove(work);
    }
  }

  private async saveFlow(flow: Flow): Promise<string> {
    const name = `flow-${flow.key}`;
    if (!this.savedFlows.has(name)) await this.files.save(name, toPlainFlow(flow));
    this.savedFlows.add(name);
    return name;
  }

  private async take<Result>(name: string): Promise<Result> {
    const { value, bytes } = await this.files.require<Result>(name);
    this.resultBytes += bytes;
    if (this.resultBytes > KEPT_BYTES) await this.files.remove(name);
    return value;
  }
}
