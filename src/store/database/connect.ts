import pg from 'pg';

export function connectionConfig(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    application_name: 'lintel',
  };
}

/** Without a listener, the error of a lost connection ends the process. Queries still reject. */
export function ignoreErrorEvents(emitter: NodeJS.EventEmitter): void {
  emitter.on('error', () => {});
}

export async function connect(url: string, config: pg.ClientConfig = {}): Promise<pg.Client> {
  const client = new pg.Client({ ...connectionConfig(url), ...config });
  ignoreErrorEvents(client);
  await client.connect();
  return client;
}
