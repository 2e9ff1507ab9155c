import { hashBytes } from '../../store/blobs/blobs.js';
import type { Store } from '../../store/index.js';
import type { Scope } from './scope.js';

const BEARER = /^Bearer +(.+)$/i;
const RETRY_MILLISECONDS = 1000;

/** The hashes of all keys, in memory: a request costs no query, and keys work while Postgres is down. */
export class Keyring {
  private scopes: ReadonlyMap<string, Scope> = new Map();
  private reading: Promise<unknown> = Promise.resolve();
  private retry?: NodeJS.Timeout;
  private unsubscribe?: () => void;
  private readonly adminHash?: string;

  constructor(
    private readonly store: Store,
    adminKey?: string,
  ) {
    this.adminHash = adminKey && hashBytes(adminKey);
  }

  /** Reads the keys, and follows their changes on any replica. */
  async open(): Promise<void> {
    if (!this.adminHash) return;
    this.unsubscribe = this.store.events.subscribe(
      ({ type }) => (type === 'keys' || type === 'resync') && this.refresh(),
    );
    await this.read();
  }

  close(): void {
    this.unsubscribe?.();
    this.unsubscribe = undefined;
    clearTimeout(this.retry);
  }

  /** What a request may do. Hashes are compared, so the time taken says nothing of a key. */
  scopeOf(authorization: string = ''): Scope {
    if (!this.adminHash) return 'admin';
    const key = BEARER.exec(authorization)?.[1];
    if (key === undefined) return 'public';
    const hash = hashBytes(key);
    return hash === this.adminHash ? 'admin' : (this.scopes.get(hash) ?? 'public');
  }

  /** A failed read is tried again until it works, or a revoked key would live on. */
  async refresh(): Promise<void> {
    await this.read().catch(() => {
      clearTimeout(this.retry);
      if (this.unsubscribe) this.retry = setTimeout(() => this.refresh(), RETRY_MILLISECONDS);
    });
  }

  /** Reads take turns, so that an older answer never replaces a newer one. */
  private read(): Promise<void> {
    const read = this.reading.then(async () => {
      this.scopes = await this.store.keys.scopes();
    });
    this.reading = read.catch(() => {});
    return read;
  }
}

declare module 'fastify' {
  interface FastifyInstance {
    keyring: Keyring;
  }
}
