import { Worker } from 'node:worker_threads';
import { LintelError, messageOf } from '../errors.js';
import { builtFile } from '../package-root.js';
import { Channel, type EngineCalls, type ThreadCalls, type ThreadSettings } from './thread-messages.js';

/** Threads that start on first use, and again after they die. */
export class ThreadPool {
  private readonly threads = new Map<number, Channel<ThreadCalls>>();

  constructor(
    private readonly settings: ThreadSettings,
    private readonly calls: EngineCalls,
  ) {}

  thread(slot: number): Channel<ThreadCalls> {
    return this.threads.get(slot) ?? this.start(slot);
  }

  started(): Channel<ThreadCalls>[] {
    return [...this.threads.values()];
  }

  async close(): Promise<void> {
    // Terminating a thread inside a native call aborts the whole process, so each thread ends itself.
    await Promise.allSettled(this.started().map((thread) => thread.call('exit')));
  }

  private start(slot: number): Channel<ThreadCalls> {
    // The parent's flags, such as --input-type, may not apply to a file.
    const worker = new Worker(builtFile('core/engine/thread-main.js'), {
      workerData: this.settings,
      execArgv: [],
    });
    const thread = new Channel<ThreadCalls>(worker, this.calls);
    worker.on('error', (error: NodeJS.ErrnoException) => {
      const outOfMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      thread.fail(
        outOfMemory
          ? new LintelError(
              'limit-exceeded',
              'A training thread ran out of memory. Train on a sample, or with fewer features.',
            )
          : new Error(`A training thread failed: ${messageOf(error)}`, { cause: error }),
      );
    });
    worker.on('exit', () => {
      this.threads.delete(slot);
      thread.fail(new Error('A training thread has stopped.'));
    });
    this.threads.set(slot, thread);
    return thread;
  }
}
