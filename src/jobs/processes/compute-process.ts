import { type ChildProcess, fork } from 'node:child_process';
import { Channel } from '../../core/engine/thread-messages.js';
import { throwIfCancelled } from '../../core/errors.js';
import type { Progress } from '../../core/fit/progress.js';
import { builtFile } from '../../core/package-root.js';
import type { Settings } from '../../store/index.js';
import { explained, outOfMemory, ProcessLost } from '../failures.js';
import type { Cluster } from '../flow/messages.js';
import type { InputOf, OperationName, OutputOf } from '../operations/operation.js';
import type { Logger } from '../types.js';
import { giveWay } from './priority.js';
import type { ChildCalls, ParentCalls } from './process-messages.js';

export interface ProcessOptions {
  readonly settings: Settings;
  readonly priority: Settings['trainingPriority'];
  readonly logger: Logger;
}

export interface CallOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Lets the operation spread its work. */
  readonly cluster?: Cluster;
}

const KEPT_OUTPUT = 8192;
/** Fresh pages for each large array cost a fifth of a dense fit, so the allocator keeps and reuses its memory. */
export const GLIBC_TUNABLES: string = [
  'glibc.malloc.hugetlb=1',
  'glibc.malloc.mmap_threshold=33554432',
  'glibc.malloc.trim_threshold=268435456',
  'glibc.malloc.top_pad=16777216',
].join(':');

/**
 * Every core computes, so a collector's helper threads free dead arrays late. V8 then starts a full collection for each
 * 64 MB of them, which cost up to a sixth of a fit.
 */
const COLLECTOR_FLAGS = ['--single-threaded-gc', '--initial-old-space-size=64'];

/** A child process that runs operations. It ends when its parent does. */
export class ComputeProcess {
  readonly exited: Promise<void>;
  isAlive = true;
  private readonly child: ChildProcess;
  private readonly channel: Channel<ChildCalls>;
  private readonly opened: Promise<void>;
  private readonly calls = new Map<number, CallOptions>();
  private readonly spreads = new Map<number, AbortController>();
  private nextCall = 0;
  private output = '';

  constructor({ settings, priority, logger }: ProcessOptions) {
    const child = fork(builtFile('jobs/processes/process-main.js'), [String(process.pid)], {
      serialization: 'advanced',
      env: { GLIBC_TUNABLES, ...process.env },
      stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
      execArgv: [
        ...COLLECTOR_FLAGS,
        `--max-old-space-size=${Math.max(512, Math.ceil(settings.memoryBytes / 2 ** 20))}`,
      ],
    });
    this.child = child;
    if (child.pid) giveWay(child.pid, priority);
    child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      this.output = (this.output + text).slice(-KEPT_OUTPUT);
      logger.warn({ child: child.pid }, text.trim());
    });
    this.channel = new Channel(
      // A message to a child that has just died is lost; `close` then fails its call.
      { on: child.on.bind(child), postMessage: (message): boolean => child.send(message, () => undefined) },
      this.answers(),
    );
    this.exited = new Promise((resolve) => {
      const end = (reason: unknown): void => resolve(this.end(String(reason)));
      child.on('error', end).once('close', (code, signal) => end(signal ?? `exit code ${code}`));
    });
    this.opened = this.channel.call('open', settings);
    this.opened.catch(() => this.kill());
  }

  async run<Name extends OperationName>(
    name: Name,
    input: InputOf<Name>,
    options: CallOptions = {},
  ): Promise<OutputOf<Name>> {
    await this.opened;
    throwIfCancelled(options.signal);
    const call = this.nextCall++;
    const abort = (): void => void this.channel.call('abort', call).catch(() => undefined);
    this.calls.set(call, options);
    options.signal?.addEventListener('abort', abort);
    try {
      return (await this.channel.call('run', call, name, input)) as OutputOf<Name>;
    } catch (error) {
      throw explained(error);
    } finally {
      options.signal?.removeEventListener('abort', abort);
      this.calls.delete(call);
    }
  }

  async warm(): Promise<void> {
    await this.opened;
    await this.channel.call('warm');
  }

  reset(): Promise<void> {
    return this.channel.call('reset');
  }

  /** Since it was ready. */
  grownBytes(): Promise<number> {
    return this.channel.call('grownBytes');
  }

  /** All that it writes is written atomically, so it needs no warning. */
  kill(): Promise<void> {
    this.isAlive = false;
    this.child.kill('SIGKILL');
    return this.exited;
  }

  private end(reason: string): void {
    this.isAlive = false;
    this.channel.fail(/out of memory|bad_alloc/i.test(this.output) ? outOfMemory() : new ProcessLost(reason));
    for (const spread of this.spreads.values()) spread.abort();
  }

  private answers(): ParentCalls {
    return {
      progress: async (call, progress) => this.calls.get(call)?.onProgress?.(progress),
      workers: async (call) => this.calls.get(call)?.cluster?.workers() ?? 1,
      abortSpread: async (id) => this.spreads.get(id)?.abort(),
      spread: async (call, id, spread): Promise<void> => {
        const cluster = this.calls.get(call)?.cluster as Cluster;
        const stop = new AbortController();
        this.spreads.set(id, stop);
        try {
          await cluster.spread(spread, (end) => this.channel.call('merge', id, end), stop.signal);
        } finally {
          this.spreads.delete(id);
        }
      },
    };
  }
}
