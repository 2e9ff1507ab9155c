import type pg from 'pg';
import { messageOf } from '../../core/errors.js';
import { EmbeddedPostgres } from '../embedded/embedded-postgres.js';
import { codeOf, StoreError } from '../errors.js';
import type { Log } from '../log.js';
import type { Settings } from '../settings.js';
import { connect } from './connect.js';

export interface Postgres {
  readonly url: string;
  close(): Promise<void>;
}

/** The Postgres that the settings name, or else the embedded one. */
export async function openPostgres({ databaseUrl, home }: Settings, log: Log): Promise<Postgres> {
  return databaseUrl ? { url: databaseUrl, close: async () => {} } : EmbeddedPostgres.open(home, log);
}

export function firstConnection(url: string): Promise<pg.Client> {
  return connect(url).catch((cause: unknown) => {
    const reason = messageOf(cause) || codeOf(cause);
    throw new StoreError(
      'unavailable',
      `Postgres cannot be reached: ${reason}. Check that it runs, and check DATABASE_URL.`,
      { cause },
    );
  });
}
