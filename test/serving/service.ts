import sharp from 'sharp';
import { encodePipeline } from '../../src/index.js';
import { startApp } from '../support/app.js';

/** The service without a worker: these tests train in the library, and register the result. */
export async function startService(env = {}, options = {}) {
  const started = await startApp({ LINTEL_THREADS: '1', ...env }, { worker: false, ...options });
  const { url, api, store, serving, settings } = started;
  return {
    ...started,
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
