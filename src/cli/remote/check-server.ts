import { unwrap } from '../../client/index.js';
import type { Finding } from '../checks.js';
import { CommandError, EXIT } from '../exit.js';
import type { ClientOptions } from '../options.js';
import { connect, serverUrl } from './connect.js';

const PATIENCE_MS = 10_000;

/** That none runs is a fault only where one was named. */
export async function checkServer(options: ClientOptions): Promise<Finding> {
  const [client, url] = [connect(options), serverUrl(options)];
  const signal = AbortSignal.timeout(PATIENCE_MS);
  try {
    const { device, database } = await unwrap(client.GET('/readyz', { signal }));
    if (database === 'down') throw new Error(`The server at ${url} cannot reach its database.`);
    const { response } = await client.GET('/models', { params: { query: { limit: 1 } }, signal });
    if (response.status === 401)
      throw new Error(`The server at ${url} refuses the key. Check LINTEL_API_KEY.`);
    return `ready at ${url}, on the device ${device}`;
  } catch (error) {
    if (options.url || !(error instanceof CommandError && error.exitCode === EXIT.noServer)) throw error;
    return { warning: `none at ${url}; \`lintel serve\` starts one` };
  }
}
