import { createClient, type LintelClient } from '../../client/index.js';
import { messageOf } from '../../core/errors.js';
import { CommandError, EXIT, usageError } from '../exit.js';
import { type ClientOptions, DEFAULT_URL, type PluginOptions } from '../options.js';
import { httpFetch } from './http-fetch.js';

export function serverUrl({ url }: ClientOptions): string {
  const given = url || DEFAULT_URL;
  const full = given.includes('://') ? given : `http://${given}`;
  if (/^https?:\/\//.test(full) && URL.canParse(full)) return full.replace(/\/+$/, '');
  throw usageError(`--url or LINTEL_URL must be like ${DEFAULT_URL}, not "${given}".`);
}

/** A client whose failures say what to do on the command line. */
export function connect(options: ClientOptions & PluginOptions): LintelClient {
  if (options.plugin)
    throw usageError(
      "--plugin is for .pipe files. Give a server's plugins to `lintel serve` and `lintel worker`.",
    );
  const baseUrl = serverUrl(options);
  const client = createClient({ baseUrl, apiKey: options.key, fetch: httpFetch });
  client.use({
    onError({ error }): Error | undefined {
      if (error instanceof CommandError) return error;
      const reason = (error as NodeJS.ErrnoException).code ?? messageOf(error);
      return new CommandError(
        EXIT.noServer,
        `No server answers at ${baseUrl} (${reason}). Start one with \`lintel serve\`, or name another with --url or LINTEL_URL. \`train --out\`, and \`evaluate\` and \`predict\` with a .pipe file, need none.`,
        { cause: error },
      );
    },
    onResponse({ response: { status, headers } }): void {
      if (status === 401 && !options.key)
        throw new Error(`The server at ${baseUrl} needs a key. Set LINTEL_API_KEY, or give --key.`);
      if (/json|event-stream|octet-stream/.test(headers.get('content-type') ?? '') || status === 204) return;
      if (status < 500) {
        const remedy = headers.has('location') ? `It points to ${headers.get('location')}` : 'Check --url';
        throw new CommandError(
          EXIT.noServer,
          `${baseUrl} does not answer as Lintel does (status ${status}). ${remedy}.`,
        );
      }
    },
  });
  return client;
}

/** Every page of a list. */
export async function allPages<Item>(
  page: (cursor: string | undefined) => Promise<{ items: readonly Item[]; next: string | null }>,
): Promise<Item[]> {
  const all: Item[] = [];
  for (let cursor: string | null | undefined; cursor !== null; ) {
    const { items, next } = await page(cursor);
    all.push(...items);
    cursor = next;
  }
  return all;
}
