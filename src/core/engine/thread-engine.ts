import { tmpdir } from 'node:os';
import type { DeviceName } from '../../devices/device.js';
import { type Catalog, loadCatalog } from '../catalog.js';
import type { Batch } from '../data/batch.js';
import type { DeviceSource, Resources } from '../definition.js';
import { throwIfCancelled } from '../errors.js';
import type { Engine, Flow, Unit, Work, WorkOptions } from './engine.js';
import { lazyDevice } from './lazy-device.js';
import { OrderedMerge } from './ordered-merge.js';
import { isPortable, toPlainFlow, withSharedWeights } from './plain-flow.js';
import { cacheBytesOf, resourcesOf } from './resources.js';
import { RowCache } from './row-cache.js';
import type { EngineCalls } from './thread-messages.js';
import { ThreadPool } from './thread-pool.js';
import { UnitRunner } from './unit-runner.js';

export interface EngineOptions extends Partial<Resources> {
  readonly device?: DeviceName | 'auto';
  /** Paths of modules that export custom nodes. Nodes that are in none of them run in the calling thread. */
  readonly plugins?: readonly string[];
  /** Where caches spill. The default is the system's temporary folder. */
  readonly spillFolder?: string;
  /** Never compute in the calling thread when a thread can do it, as for a process that must stay responsive. */
  readonly alwaysUseThreads?: boolean;
}

/** Work of fewer operations ends sooner than a thread starts. */
const COST_OF_THREAD = 5e7;

interface Running {
  readonly flow?: Flow;
  readonly cancelled: Int32Array;
  onPartition(): void;
}

/** Runs work on this machine's cores. It must be closed. */
export class ThreadEngine implements Engine {
  readonly resources: Resources;
  readonly device: DeviceSource;
  private readonly pool: ThreadPool;
  private readonly inline: UnitRunner;
  private readonly running = new Map<number, Running>();
  private loadedCatalog: Promise<Catalog> | undefined;
  private nextWork = 0;

  constructor(private readonly options: EngineOptions = {}) {
    const { device = 'auto', plugins = [], spillFolder = tmpdir() } = options;
    this.resources = resourcesOf(options);
    this.device = lazyDevice(device, { threads: this.resources.threads });
    const cacheBytes = cacheBytesOf(this.resources);
    this.inline = new UnitRunner(new RowCache(cacheBytes, spillFolder), this.device);
    this.pool = new ThreadPool(
      { device, plugins, spillFolder, cacheBytes: cacheBytes / this.resources.threads },
      {
        flow: async (key: string): ReturnType<EngineCalls['flow']> => {
          const flow = this.runningFlow(key);
          return { ...withSharedWeights(toPlainFlow(flow)), hasShelf: flow.shelf !== undefined };
        },
        fromShelf: async (key, ...place) => this.runningFlow(key).shelf?.get(...place),
        toShelf: async (key, ...entry) => this.runningFlow(key).shelf?.put(...entry),
        partition: async (key: string, index: number): Promise<Batch | string> =>
          this.runningFlow(key).source.partitions[index].open(),
        partitionDone: async (work: number): Promise<void> => this.running.get(work)?.onPartition(),
      },
    );
  }

  catalog(): Promise<Catalog> {
    this.loadedCatalog ??= loadCatalog(this.options.plugins);
    return this.loadedCatalog;
  }

  /** Starts the threads and their devices, so that the first job does not wait for them. */
  async warm(): Promise<void> {
    const threads = Array.from({ length: this.resources.threads }, (_, slot) =>
      this.pool.thread(slot).call('warm'),
    );
    await Promise.all([this.catalog(), this.device(), ...threads]);
  }

  async run<Args, Result>(
    work: Work<Args, Result>,
    {
      signal,
      onProgress,
      alwaysUseThreads = this.options.alwaysUseThreads,
    }: WorkOptions & Pick<EngineOptions, 'alwaysUseThreads'> = {},
  ): Promise<Result> {
    throwIfCancelled(signal);
    const id = this.nextWork++;
    const steps = work.units.reduce((count, unit) => count + (work.flow ? unit.partitions.length : 1), 0);
    let done = 0;
    const running = {
      flow: work.flow,
      cancelled: new Int32Array(new SharedArrayBuffer(4)),
      onPartition: (): void => onProgress?.(++done / steps),
    };
    const cancel = (): void => void Atomics.store(running.cancelled, 0, 1);
    const merge = new OrderedMerge<Result>(work.task.merge);
    const onResult = (unit: Unit, result: unknown): void => {
      merge.add(work.units.indexOf(unit), result as Result);
      if (!work.flow) running.onPartition();
    };
    this.running.set(id, running);
    signal?.addEventListener('abort', cancel);
    try {
      if (await this.usesThreads(work, alwaysUseThreads)) await this.runOnThreads(id, work, onResult);
      else await this.runInline(work, running, onResult, signal);
      return merge.result();
    } finally {
      signal?.removeEventListener('abort', cancel);
      this.running.delete(id);
    }
  }

  async evict(cacheKeys?: readonly string[]): Promise<void> {
    await Promise.allSettled([
      this.inline.evict(cacheKeys),
      ...this.pool.started().map((thread) => thread.call('evict', cacheKeys)),
    ]);
  }

  async close(): Promise<void> {
    await this.evict();
    await this.pool.close();
  }

  private async usesThreads(work: Work, always = false): Promise<boolean> {
    // A flow goes by its partitions, not its cost: every pass over it must meet the same caches.
    const isLarge = work.flow
      ? work.flow.source.partitions.length > 1
      : work.units.length > 1 && work.cost > COST_OF_THREAD;
    const wanted = always || (isLarge && this.resources.threads > 1);
    return wanted && isPortable(work, await this.catalog());
  }

  private async runInline(
    { task, args, flow, units }: Work,
    { onPartition }: Running,
    onResult: (unit: Unit, result: unknown) => void,
    signal?: AbortSignal,
  ): Promise<void> {
    const checkCancelled = (): void => throwIfCancelled(signal);
    for (const unit of units) {
      onResult(
        unit,
        await this.inline.run({
          task,
          args,
          unit,
          flow: flow && { key: flow.key, load: (): Flow => flow },
          checkCancelled,
          onPartition,
        }),
      );
    }
  }

  /** Partitions go to the thread that may have cached them; other units go to whichever is free. */
  private async runOnThreads(
    id: number,
    { task, args, flow, units }: Work,
    onResult: (unit: Unit, result: unknown) => void,
  ): Promise<void> {
    const { threads } = this.resources;
    const { cancelled } = this.running.get(id) as Running;
    const unclaimed = units.values();
    let failure: unknown;
    const lane = async (slot: number): Promise<void> => {
      let thread: ReturnType<ThreadPool['thread']> | undefined;
      try {
        for (const unit of flow ? units.filter(({ number }) => number % threads === slot) : unclaimed) {
          const first = thread ? undefined : { args, cancelled };
          thread ??= this.pool.thread(slot);
          onResult(
            unit,
            await thread.call('run', { work: id, task: task.kind, unit, flowKey: flow?.key, first }),
          );
        }
      } catch (error) {
        failure ??= error;
        Atomics.store(cancelled, 0, 1);
      }
      thread?.call('endWork', id).catch(() => undefined);
    };
    // Starting at the first unit's thread spreads works of one unit, which another machine's engine hands out.
    await Promise.all(Array.from({ length: threads }, (_, turn) => lane((units[0].number + turn) % threads)));
    if (failure) throw failure;
  }

  private runningFlow(key: string): Flow {
    const flow = [...this.running.values()].find((running) => running.flow?.key === key)?.flow;
    if (!flow) throw new Error('A thread asked for work that has ended.');
    return flow;
  }
}

export interface RunOptions extends EngineOptions {
  /** A running engine to use. Without it, one is started with the other options, and closed afterwards. */
  readonly engine?: Engine;
  readonly signal?: AbortSignal;
  /** False runs the graph as it was written. The results agree either way. */
  readonly optimize?: boolean;
}

export async function withEngine<T>(options: RunOptions, use: (engine: Engine) => Promise<T>): Promise<T> {
  if (options.engine) return use(options.engine);
  const engine = new ThreadEngine(options);
  try {
    return await use(engine);
  } finally {
    await engine.close();
  }
}
