import { ServingError } from './errors.js';

export interface Sized {
  readonly bytes: number;
  dispose(): Promise<void>;
}

/** A use of a cached model. The model is not freed before each `hold` has had its `release`. */
export interface Entry<T> {
  readonly key: string;
  readonly loading: Promise<T>;
  /** Set once it has loaded. */
  value?: T;
  users: number;
  lastUse: number;
}

export interface CacheOptions<Source, T> {
  readonly maxBytes: number;
  load(source: Source): Promise<T>;
  /** The keys that are evicted last. */
  preferred(): ReadonlySet<string>;
  onFreeFailure(error: unknown): void;
}

/** Loaded models within a budget of bytes. Only models in use, and the one used last, may exceed it. */
export class ModelCache<Source extends { readonly key: string }, T extends Sized> {
  readonly counts = { loads: 0, failures: 0, evictions: 0 };
  private readonly entries = new Map<string, Entry<T>>();
  /** Dropped entries, each with what to call when its last user has gone. */
  private readonly leaving = new Map<Entry<T>, () => void>();
  private readonly freeing = new Set<Promise<void>>();
  private clock = 0;
  private isOverBudget = false;
  private isClosed = false;

  constructor(private readonly options: CacheOptions<Source, T>) {}

  all(): Entry<T>[] {
    return [...this.entries.values()];
  }

  get bytes(): number {
    return this.all().reduce((sum, { value }) => sum + (value?.bytes ?? 0), 0);
  }

  /** Starts the load, unless one is done or under way. */
  hold(source: Source): Entry<T> {
    const entry = this.entries.get(source.key) ?? this.add(source);
    entry.users++;
    entry.lastUse = ++this.clock;
    return entry;
  }

  release(entry: Entry<T>): void {
    if (--entry.users > 0) return;
    this.leaving.get(entry)?.();
    if (this.isOverBudget) this.trim();
  }

  async use<R>(sources: readonly Source[], work: (values: T[]) => R | Promise<R>): Promise<R> {
    const entries = sources.map((source) => this.hold(source));
    try {
      return await work(await Promise.all(entries.map(({ loading }) => loading)));
    } finally {
      for (const entry of entries) this.release(entry);
    }
  }

  /** Evicts idle models, least recently used first, until the rest fit. */
  trim(): void {
    let excess = this.bytes - this.options.maxBytes;
    const idle = this.all().filter(
      ({ value, users, lastUse }) => value && users === 0 && lastUse !== this.clock,
    );
    if (excess > 0 && idle.length > 1) {
      const preferred = this.options.preferred();
      idle.sort(
        (a, b) => Number(preferred.has(a.key)) - Number(preferred.has(b.key)) || a.lastUse - b.lastUse,
      );
    }
    for (const { key, value } of idle) {
      if (excess <= 0) break;
      excess -= value?.bytes ?? 0;
      this.counts.evictions++;
      this.drop(key);
    }
    this.isOverBudget = excess > 0;
  }

  /** Frees a model as soon as nobody uses it. */
  drop(key: string): void {
    const entry = this.entries.get(key);
    if (!entry) return;
    this.entries.delete(key);
    const freed: Promise<void> = this.free(entry)
      .catch(this.options.onFreeFailure)
      .finally(() => this.freeing.delete(freed));
    this.freeing.add(freed);
  }

  /** Waits for the uses under way. */
  async close(): Promise<void> {
    this.isClosed = true;
    for (const { key } of this.all()) this.drop(key);
    await Promise.all(this.freeing);
  }

  private async free(entry: Entry<T>): Promise<void> {
    if (entry.users > 0) await new Promise<void>((resolve) => this.leaving.set(entry, resolve));
    this.leaving.delete(entry);
    await (await entry.loading.catch(() => undefined))?.dispose();
  }

  private add(source: Source): Entry<T> {
    if (this.isClosed) throw new ServingError('unavailable', 'The service is stopping. Try again.');
    const { key } = source;
    const entry: Entry<T> = { key, loading: this.options.load(source), users: 0, lastUse: 0 };
    entry.loading.then(
      (value) => {
        entry.value = value;
        this.counts.loads++;
        this.trim();
      },
      () => {
        this.counts.failures++;
        if (this.entries.get(key) === entry) this.entries.delete(key);
      },
    );
    this.entries.set(key, entry);
    return entry;
  }
}
