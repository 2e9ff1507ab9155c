import sharp from 'sharp';
import supertest from 'supertest';
import { buildApp } from '../../dist/http/app.js';
import { builtinCatalog as catalog } from '../../dist/nodes/catalog.js';
import { Serving } from '../../dist/serving/index.js';
import { openStore } from '../../dist/store/index.js';
import { encodePipeline } from '../../src/index.js';
import { testSettings } from '../support/postgres.js';

/** The service without its queue: these tests train in the library, and register the result. */
export async function startService(env = {}) {
  const store = await openStore(await testSettings({ LINTEL_DEVICE: 'cpu', LINTEL_THREADS: '1', ...env }));
  const { settings } = store;
  const serving = await Serving.start({ settings, store, catalog });
  const app = await buildApp({ settings, store, serving, catalog });
  const url = await app.listen({ host: '127.0.0.1', port: 0 });
  const api = supertest.agent(url);
  return {
    url,
    api,
    store,
    serving,
    /** Another replica: the same database and blobs. */
    replica: () => startService({ ...env, DATABASE_URL: settings.databaseUrl, LINTEL_HOME: settings.home }),
    async add(name, model) {
      const file = encodePipeline(model);
      const description = { bytes: file.length, input: model.input, labels: model.labels };
      await store.versions.create({ model: name, artifact: await store.blobs.put(file), ...description });
      await serving.refresh(name);
    },
    async predict(ref, json, query = '') {
      const response = await fetch(`${url}/models/${ref}/predict${query}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(json),
      });
      return { status: response.status, headers: response.headers, ...(await response.json()) };
    },
    /** The sum of the samples whose name and labels start with `series`. */
    async metric(series) {
      const lines = (await api.get('/metrics')).text.split('\n').filter((line) => line.startsWith(series));
      return lines.reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
    },
    async close() {
      for (const part of [app, serving, store]) await part.close();
    },
  };
}

export function pngOf({ data, ...raw }) {
  return sharp(data, { raw }).png().toBuffer();
}

export async function instanceOf(kind, item) {
  if (kind === 'image') return { image: (await pngOf(item)).toString('base64') };
  return {
    text: { text: item },
    vector: { vector: [...(kind === 'vector' ? item : [])] },
    table: { record: item },
  }[kind];
}
