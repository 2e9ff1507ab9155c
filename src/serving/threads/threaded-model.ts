import type { Channel } from '../../core/engine/thread-messages.js';
import type { ThreadCalls } from './messages.js';
import type { ServingThreads, Thread } from './pool.js';

export interface ThreadedModelOptions {
  /** Names the model in the threads. */
  readonly id: number;
  readonly file: Uint8Array;
  /** Called when one more thread holds a copy. */
  onCopy(): void;
}

/** A model's copies on the serving threads. A thread gets its copy when it first needs one. */
export class ThreadedModel {
  private readonly loads = new Map<Thread, Promise<void>>();

  constructor(
    private readonly threads: ServingThreads,
    private readonly options: ThreadedModelOptions,
  ) {}

  get copies(): number {
    return this.loads.size;
  }

  async loadEverywhere(): Promise<void> {
    await Promise.all(this.threads.all().map((thread) => this.loadOn(thread)));
  }

  async use<T>(call: (channel: Channel<ThreadCalls>, id: number) => Promise<T>): Promise<T> {
    const thread = this.threads.leastBusy();
    thread.busy++;
    try {
      await this.loadOn(thread);
      return await call(thread.channel, this.options.id);
    } finally {
      thread.busy--;
    }
  }

  async dispose(): Promise<void> {
    await Promise.allSettled(
      [...this.loads].map(([{ channel }, load]) => load.then(() => channel.call('unload', this.options.id))),
    );
  }

  private loadOn(thread: Thread): Promise<void> {
    const known = this.loads.get(thread);
    if (known) return known;
    for (const other of this.loads.keys()) if (!other.isAlive) this.loads.delete(other);
    const { id, file, onCopy } = this.options;
    const load = thread.channel.call('load', id, file);
    this.loads.set(thread, load);
    load.then(onCopy, () => this.loads.delete(thread));
    return load;
  }
}
