import { Worker } from 'node:worker_threads';
import { Channel } from '../../core/engine/thread-messages.js';
import { builtFile } from '../../core/package-root.js';
import { ServingError } from '../errors.js';
import type { ThreadCalls, ThreadSettings } from './messages.js';

/** Scoring leaves many buffers and few objects. In a larger young heap the buffers pile up until they force a full collection. */
const YOUNG_HEAP_MB = 3;

export interface Thread {
  readonly channel: Channel<ThreadCalls>;
  /** Calls under way. */
  busy: number;
  isAlive: boolean;
}

/** The threads that keep heavy work off the event loop. They start on first use, and again after they die. */
export class ServingThreads {
  private readonly threads = new Set<Thread>();

  constructor(
    readonly size: number,
    private readonly settings: ThreadSettings,
  ) {}

  all(): Thread[] {
    while (this.threads.size < this.size) this.start();
    return [...this.threads];
  }

  leastBusy(): Thread {
    let best: Thread | undefined;
    for (const thread of this.threads) if (!best || thread.busy < best.busy) best = thread;
    return best && (best.busy === 0 || this.threads.size === this.size) ? best : this.start();
  }

  async close(): Promise<void> {
    // Terminating a thread inside a native call aborts the whole process, so each thread ends itself.
    await Promise.allSettled([...this.threads].map(({ channel }) => channel.call('exit')));
  }

  private start(): Thread {
    const worker = new Worker(builtFile('serving/threads/thread-main.js'), {
      workerData: this.settings,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
    });
    const thread: Thread = { channel: new Channel<ThreadCalls>(worker, {}), busy: 0, isAlive: true };
    const stopped = (cause: unknown): void => {
      thread.isAlive = false;
      this.threads.delete(thread);
      thread.channel.fail(
        new ServingError('unavailable', 'A serving thread has stopped, and is replaced. Try again.', {
          cause,
        }),
      );
    };
    worker.on('error', stopped).on('exit', stopped);
    this.threads.add(thread);
    return thread;
  }
}
