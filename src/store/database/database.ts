import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { type Prisma, PrismaClient } from '../generated/client.js';
import { connectionConfig, ignoreErrorEvents } from './connect.js';
import { explainDatabaseError } from './database-errors.js';

export type Transaction = Prisma.TransactionClient;

/** Prisma on a pool that reconnects. While Postgres is away, calls fail with the code `unavailable`. */
export class Database {
  private readonly pool: pg.Pool;
  private readonly prisma: PrismaClient;

  constructor(url: string) {
    // A few connections stay open, as making one takes longer than a small job's bookkeeping.
    // Prisma sends and reads times as if the session were in UTC.
    this.pool = new pg.Pool({ ...connectionConfig(url), min: 3, max: 8, options: '-c TimeZone=UTC' });
    ignoreErrorEvents(this.pool);
    this.pool.on('connect', ignoreErrorEvents);
    this.prisma = new PrismaClient({
      adapter: new PrismaPg(this.pool),
      transactionOptions: { maxWait: 30_000, timeout: 300_000 },
    });
  }

  async query<T>(work: (db: Transaction) => Promise<T>): Promise<T> {
    try {
      return await work(this.prisma);
    } catch (error) {
      throw explainDatabaseError(error);
    }
  }

  transaction<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.query(() => this.prisma.$transaction(work));
  }

  /** All reads of `work` see one state of the database. */
  snapshot<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.query(() => this.prisma.$transaction(work, { isolationLevel: 'RepeatableRead' }));
  }

  async close(): Promise<void> {
    await this.prisma.$disconnect();
    await this.pool.end();
  }
}

/** A caller's string, fit to look a row up by. Postgres refuses NUL, and no stored key holds its stand-in. */
export function asKey<Text extends string | undefined>(text: Text): Text {
  return text?.replaceAll('\0', '\uFFFD') as Text;
}

/** Likewise for a version number: one that does not fit the column matches no row. */
export function asInteger(value: number): number {
  return (value | 0) === value ? value : -1;
}
