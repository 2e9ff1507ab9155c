import { afterAll } from 'vitest';
import {
  Dataset,
  HashingTF,
  LinearSVM,
  MaxClassifier,
  TermFrequency,
  ThreadEngine,
  Tokenizer,
  trainModel,
} from '../../src/index.js';
import { LinearModel } from '../../src/nodes/learn/linear-model.js';
import { examplesOf } from '../support/examples.js';

const engine = new ThreadEngine({ threads: 1, device: 'cpu' });
afterAll(() => engine.close());

export async function trained(kind, recipe, request = {}) {
  const test = examplesOf(kind, 6, 2);
  return (await trainModel(examplesOf(kind), { engine, recipe, test, ...request })).model;
}

export function fitted(kind, pipeline) {
  const { data, labels } = examplesOf(kind);
  return pipeline.fit({ engine, data, labels });
}

export function hashedSvm() {
  return Tokenizer()
    .andThen(TermFrequency())
    .andThen(HashingTF({ features: 512 }))
    .andThen(LinearSVM())
    .andThen(MaxClassifier());
}

/** Gives `labels[0]` where a vector's first number is 0, and `labels[1]` where it is 1. */
export function switchModel(labels, width = 2) {
  const matrix = new Float32Array(width * labels.length);
  matrix[1] = 2;
  const bias = Float32Array.from(labels, (_, column) => (column === 0 ? 1 : 0));
  return LinearModel({ classes: labels }, { matrix, bias })
    .andThen(MaxClassifier())
    .fit({ engine, data: Dataset.from([new Float32Array(width)]) });
}
