import createFetchClient, { type Client, type ClientOptions } from 'openapi-fetch';
import type { components, paths } from './schema.js';

export { ApiError, unwrap } from './errors.js';
export type { operations, paths } from './schema.js';
export { watchJob } from './watch-job.js';

export type Schemas = components['schemas'];
export type LintelClient = Client<paths>;

export interface LintelClientOptions extends ClientOptions {
  /** Sent as `Authorization: Bearer`. A function is asked at each request. */
  readonly apiKey?: string | (() => string | undefined);
}

/** A typed client for browsers and Node. A `Blob` is sent as it is, an object with a `file` as a form, and all else as JSON. */
export function createClient({ apiKey, ...options }: LintelClientOptions = {}): LintelClient {
  const client = createFetchClient<paths>({
    bodySerializer: serializeBody,
    Request: BlobAwareRequest,
    ...options,
  });
  client.use({
    onRequest({ request }): void {
      const key = typeof apiKey === 'function' ? apiKey() : apiKey;
      if (key) request.headers.set('authorization', `Bearer ${key}`);
    },
  });
  return client;
}

/** openapi-fetch calls every body but a form JSON. */
class BlobAwareRequest extends Request {
  constructor(input: string | URL | Request, init?: RequestInit) {
    super(input, init);
    if (init?.body instanceof Blob && this.headers.get('content-type') === 'application/json') {
      this.headers.set('content-type', init.body.type || 'application/octet-stream');
    }
  }
}

function serializeBody(body: unknown): Blob | FormData | string {
  if (body instanceof Blob || body instanceof FormData) return body;
  if (typeof body !== 'object' || body === null || !('file' in body)) return JSON.stringify(body);
  const form = new FormData();
  for (const [name, values] of Object.entries(body)) {
    for (const value of [values ?? []].flat())
      form.append(name, value instanceof Blob ? value : String(value));
  }
  return form;
}
