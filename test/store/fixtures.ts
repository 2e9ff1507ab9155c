import { expect } from 'vitest';
import { writeOutcomes, writeRows } from '../../src/store/index.js';

export const TEXT = { shape: { kind: 'text' } };

export async function addDataset(
  store,
  { name = 'notes', data = ['a', 'b', 'c'], labels = ['x', 'y', 'x'] } = {},
) {
  const train = await writeRows(store.blobs, { data, labels });
  return store.datasets.create({ name, input: TEXT, warnings: [], train });
}

export async function newVersion(store, model, fields = {}) {
  const artifact = await store.blobs.put(Buffer.from(model));
  return { model, artifact, bytes: model.length, input: TEXT, labels: ['x', 'y'], ...fields };
}

export async function addVersions(store, model, count) {
  for (let added = 0; added < count; added++) await store.versions.create(await newVersion(store, model));
}

export function addJob(store, fields = {}) {
  return store.jobs.create({ kind: 'training', model: 'news', datasets: [], request: {}, ...fields });
}

export const OUTCOMES = {
  rows: Int32Array.of(0, 2),
  actual: Int32Array.of(1, -1),
  predicted: Int32Array.of(1, 0),
  scores: Float32Array.of(0.75, 0.5),
};

export async function newEvaluation(store, fields = {}) {
  const outcomes = await writeOutcomes(store.blobs, OUTCOMES);
  return { model: 'news', version: 1, dataset: null, metrics: { accuracy: 0.5 }, outcomes, ...fields };
}

export function refusal(code, words = '') {
  return { code, message: expect.stringContaining(words) };
}
