import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { messageOf } from '../../core/errors.js';
import type { Log } from '../log.js';
import { connect } from './connect.js';
import type { Transaction } from './database.js';

export type StoreEvent =
  /** The model's versions or aliases have changed, or it is gone. */
  | { readonly type: 'model'; readonly model: string }
  /** The job is new, or its state or progress has changed. */
  | { readonly type: 'job'; readonly id: string }
  /** A key was created or revoked. */
  | { readonly type: 'keys' }
  /** Events may have been missed: read again whatever is kept in memory. */
  | { readonly type: 'resync' };

/** It may be async. Its failure is logged. */
export type StoreListener = (event: StoreEvent) => unknown;

const CHANNEL = 'lintel';
const RETRY_MS = 250;
const PING_MS = 10_000;

/** Every process hears it, this one too, once `tx` commits. */
export async function announce(tx: Transaction, event: StoreEvent): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, ${JSON.stringify(event)})`;
}

/** Listens on a connection of its own, and makes it again when it is lost. */
export class StoreEvents {
  private readonly listeners = new Set<StoreListener>();
  private readonly closing = new AbortController();
  private watching?: Promise<void>;

  private constructor(
    private readonly url: string,
    private readonly log: Log,
  ) {}

  static async open(url: string, log: Log): Promise<StoreEvents> {
    const events = new StoreEvents(url, log);
    events.watching = events.watch(await events.listen());
    return events;
  }

  /** Gives the function that ends the subscription. */
  subscribe(listener: StoreListener): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  async close(): Promise<void> {
    this.listeners.clear();
    this.closing.abort();
    await this.watching;
  }

  private async listen(): Promise<pg.Client> {
    const client = await connect(this.url, { query_timeout: PING_MS });
    client.on('notification', ({ payload = '' }) => this.deliver(payload));
    await client.query(`LISTEN ${CHANNEL}`).catch(async (error: unknown) => {
      await client.end();
      throw error;
    });
    return client;
  }

  private async watch(first: pg.Client): Promise<void> {
    const { signal } = this.closing;
    await this.holdOpen(first);
    while (await sleep(RETRY_MS, true, { signal }).catch(() => false)) {
      const client = await this.listen().catch(() => undefined);
      if (!client) continue;
      this.log.info('The database is back.');
      this.deliver(JSON.stringify({ type: 'resync' }));
      await this.holdOpen(client);
    }
  }

  /** A broken network closes no socket, so only a query shows the loss. */
  private async holdOpen(client: pg.Client): Promise<void> {
    const { signal } = this.closing;
    const ping = setInterval(() => client.query('SELECT 1').catch(() => client.end()), PING_MS);
    await once(client, 'end', { signal }).catch(() => {});
    clearInterval(ping);
    if (!signal.aborted) this.log.warn('The connection to the database is lost.');
    await client.end();
  }

  private deliver(payload: string): void {
    for (const listener of [...this.listeners]) {
      const call = async (): Promise<unknown> => listener(JSON.parse(payload));
      call().catch((error: unknown) => this.log.warn(`Handling ${payload} failed: ${messageOf(error)}`));
    }
  }
}
