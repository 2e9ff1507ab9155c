import { createClient, type LintelClient, type Schemas, unwrap } from '../../client/index.js';

export { unwrap, watchJob } from '../../client/index.js';
export type { Schemas };

const KEY_ITEM = 'lintel-key';

/** The page's own folder, so that the console also works behind a proxy's path prefix. */
export const baseUrl: string = new URL('.', location.href).href.slice(0, -1);

/** The key lives only as long as the tab. */
export const storedKey = (): string | undefined => sessionStorage.getItem(KEY_ITEM) ?? undefined;
export const storeKey = (key: string): void => sessionStorage.setItem(KEY_ITEM, key);

/** Fires `refused` when the service wants a key. */
export const keyRefusals: EventTarget = new EventTarget();

export const api: LintelClient = createClient({ baseUrl, apiKey: storedKey });
api.use({
  onResponse({ response }): void {
    if (response.status === 401) keyRefusals.dispatchEvent(new Event('refused'));
  },
  onError: ({ error }): Error | undefined =>
    error instanceof TypeError ? new Error('Lintel does not answer. Is the service running?') : undefined,
});

export function getVersion(name: string, version: number | string): Promise<Schemas['Version']> {
  return unwrap(api.GET('/models/{ref}', { params: { path: { ref: `${name}@${version}` } } }));
}

export function getDataset(id: string): Promise<Schemas['Dataset']> {
  return unwrap(api.GET('/datasets/{id}', { params: { path: { id } } }));
}

export function getEvaluation(id: string): Promise<Schemas['Evaluation']> {
  return unwrap(api.GET('/evaluations/{id}', { params: { path: { id } } }));
}

export async function evaluationsOf(model: string, version: number): Promise<Schemas['EvaluationSummary'][]> {
  return (await unwrap(api.GET('/evaluations', { params: { query: { model, version } } }))).items;
}

export async function datasetsOfKind(kind: string): Promise<Schemas['Dataset'][]> {
  const { items } = await unwrap(api.GET('/datasets', { params: { query: { limit: 1000 } } }));
  return items.filter((dataset) => dataset.kind === kind);
}

export function promote(name: string, version: number): Promise<Schemas['Alias']> {
  const path = { name, alias: 'production' };
  return unwrap(api.PUT('/models/{name}/aliases/{alias}', { params: { path }, body: { version } }));
}

/** A plain link could not send the key. */
export function saveAs(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
