import { ThreadEngine } from '../../core/engine/thread-engine.js';
import type { Channel } from '../../core/engine/thread-messages.js';
import { throwIfCancelled } from '../../core/errors.js';
import type { Progress } from '../../core/fit/progress.js';
import { openBlobs } from '../../store/blobs/open-blobs.js';
import type { Settings } from '../../store/index.js';
import type { Cluster } from '../flow/messages.js';
import { UnitHost } from '../flow/unit-host.js';
import * as operations from '../operations/index.js';
import type { OperationContext, OperationName } from '../operations/operation.js';
import type { ChildCalls, ParentCalls } from './process-messages.js';

const OPERATIONS = { ...operations };
const LEAST_PROGRESS = 0.002;

/** The child's side of a `ComputeProcess`. */
export class OperationHost implements ChildCalls {
  private services!: Omit<OperationContext, 'cluster' | 'signal' | 'onProgress'>;
  private readonly calls = new Map<number, AbortController>();
  private readonly merges = new Map<number, (end: number) => Promise<void>>();
  private nextSpread = 0;
  private readyBytes = 0;

  constructor(
    private readonly parent: () => Channel<ParentCalls>,
    private readonly onOpen: (settings: Settings) => void,
  ) {}

  async open(settings: Settings): Promise<void> {
    this.onOpen(settings);
    const { threads, memoryBytes, device, plugins, scratch } = settings;
    const engine = new ThreadEngine({ threads, memoryBytes, device, plugins, spillFolder: scratch });
    const [blobs, catalog] = await Promise.all([openBlobs(settings), engine.catalog()]);
    this.services = { settings, blobs, catalog, engine, units: new UnitHost(engine, blobs) };
    this.readyBytes = process.memoryUsage.rss();
  }

  async warm(): Promise<void> {
    const { engine } = this.services;
    await (engine.resources.threads > 1 ? engine.warm() : engine.device());
    if (this.calls.size === 0) this.readyBytes = process.memoryUsage.rss();
  }

  async run(call: number, name: OperationName, input: unknown): Promise<unknown> {
    const stop = new AbortController();
    this.calls.set(call, stop);
    const context = {
      ...this.services,
      signal: stop.signal,
      cluster: this.clusterFor(call),
      onProgress: this.reporterFor(call),
    };
    return OPERATIONS[name](input as never, context).finally(() => this.calls.delete(call));
  }

  async abort(call: number): Promise<void> {
    this.calls.get(call)?.abort();
  }

  async merge(spread: number, end: number): Promise<void> {
    await this.merges.get(spread)?.(end);
  }

  async reset(): Promise<void> {
    this.services.units.forget();
    await this.services.engine.evict();
  }

  async grownBytes(): Promise<number> {
    return process.memoryUsage.rss() - this.readyBytes;
  }

  private reporterFor(call: number): (progress: Progress) => void {
    let last: Progress | undefined;
    return (progress: Progress): void => {
      if (progress.stage === last?.stage && progress.fraction < last.fraction + LEAST_PROGRESS) return;
      last = progress;
      void this.parent().call('progress', call, progress);
    };
  }

  private clusterFor(call: number): Cluster {
    const parent = this.parent();
    return {
      // Without the queue, the work can still be done here.
      workers: (): Promise<number> => parent.call('workers', call).catch(() => 1),
      spread: async (spread, merge, signal): Promise<void> => {
        throwIfCancelled(signal);
        const id = this.nextSpread++;
        const abort = (): void => void parent.call('abortSpread', id);
        this.merges.set(id, merge);
        signal?.addEventListener('abort', abort);
        try {
          await parent.call('spread', call, id, spread);
        } finally {
          signal?.removeEventListener('abort', abort);
          this.merges.delete(id);
        }
      },
    };
  }
}
