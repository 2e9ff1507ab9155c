import type { DatasetRecord, Split, Store, VersionRecord } from '../store/index.js';
import type { EvaluationInput } from './operations/evaluate-version.js';
import type { StoredData } from './operations/operation.js';
import type { EvaluationRequest, TrainingJobRequest } from './types.js';

/** Without `split`: the rows to test on, which are the data set's test part if it has one. */
export async function storedData(store: Store, id: string, split?: Split): Promise<StoredData> {
  const dataset: DatasetRecord = await store.datasets.get(id);
  const part = split ?? (dataset.test ? 'test' : 'train');
  return { dataset: id, split: part, input: dataset.input, rows: await store.datasets.rows(id, part) };
}

export async function trainingData(
  store: Store,
  { dataset, testDataset }: TrainingJobRequest,
): Promise<{ train: StoredData; test?: StoredData }> {
  const [record, rows, given] = await Promise.all([
    store.datasets.get(dataset),
    store.datasets.rows(dataset),
    testDataset === undefined ? undefined : storedData(store, testDataset),
  ]);
  const test = given ?? (record.test && (await storedData(store, dataset, 'test')));
  return { train: { dataset, split: 'train', input: record.input, rows }, test };
}

export async function evaluationInput(
  store: Store,
  { artifact }: VersionRecord,
  { dataset, split, sample, seed }: EvaluationRequest,
): Promise<EvaluationInput> {
  return { artifact, data: await storedData(store, dataset, split), sample, seed };
}
