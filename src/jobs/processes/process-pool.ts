import { ComputeProcess, type ProcessOptions } from './compute-process.js';

/** Long enough for the next of a series of jobs to find compiled code, short enough to give memory back soon. */
const IDLE_MS = 60_000;
const MOST_IDLE_GROWTH = 192 * 2 ** 20;
/** What a process keeps counts against the next job's memory, so past this share of it the process goes at once. */
const MOST_KEPT_SHARE = 1 / 4;

/** The key of the process in which an API process does the slow part of its requests. */
export const REQUESTS = 'requests';

interface Lease {
  readonly process: ComputeProcess;
  users: number;
}

/** Child processes by key. One that is idle stays warm for the next key, and is replaced if it has grown. */
export class ProcessPool {
  private readonly leases = new Map<string, Lease>();
  private readonly all = new Set<ComputeProcess>();
  private spare: ComputeProcess | undefined;
  private idleTimer: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(private readonly options: ProcessOptions) {}

  /** Starts a spare process, with its threads and devices. */
  warm(): Promise<void> {
    this.spare ??= this.start();
    return this.spare.warm();
  }

  has(key: string): boolean {
    return this.leases.has(key);
  }

  /** Calls with one key share a process. It keeps its caches for `lingerMs` after the last of them. */
  async use<T>(key: string, work: (process: ComputeProcess) => Promise<T>, lingerMs = 0): Promise<T> {
    const held = this.leases.get(key);
    const lease = held?.process.isAlive ? held : { process: this.take(), users: 0 };
    this.leases.set(key, lease);
    lease.users++;
    try {
      return await work(lease.process);
    } finally {
      if (lingerMs > 0) setTimeout(() => this.release(key, lease), lingerMs).unref();
      else this.release(key, lease);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.idleTimer);
    await Promise.all([...this.all].map((process) => process.kill()));
  }

  private take(): ComputeProcess {
    const { spare } = this;
    this.spare = undefined;
    return spare?.isAlive ? spare : this.start();
  }

  private start(): ComputeProcess {
    if (this.isClosed) throw new Error('The service is shutting down.');
    const process = new ComputeProcess(this.options);
    this.all.add(process);
    void process.exited.then(() => this.all.delete(process));
    return process;
  }

  private release(key: string, lease: Lease): void {
    if (--lease.users > 0 || this.isClosed) return;
    if (this.leases.get(key) === lease) this.leases.delete(key);
    if (this.spare?.isAlive) return void lease.process.kill();
    this.spare = lease.process;
    const mostKept = Math.max(MOST_IDLE_GROWTH, MOST_KEPT_SHARE * this.options.settings.memoryBytes);
    lease.process
      .reset()
      .then(() => this.renew(lease.process, mostKept))
      .catch(() => undefined);
    clearTimeout(this.idleTimer);
    const delay = lease.process.isAlive ? IDLE_MS : 0;
    this.idleTimer = setTimeout(
      () => this.renew(lease.process, MOST_IDLE_GROWTH).catch(() => undefined),
      delay,
    ).unref();
  }

  /** Native allocators keep what they have once used, so only a new process gives it all back. */
  private async renew(process: ComputeProcess, mostGrowth: number): Promise<void> {
    if ((process.isAlive && (await process.grownBytes()) <= mostGrowth) || this.spare !== process) return;
    void process.kill();
    this.spare = undefined;
    await this.warm();
  }
}
