import { expect, test } from 'vitest';
import { decodePipeline, encodePipeline, FittedPipeline, RandomForest } from '../../src/index.js';
import { examplesOf } from '../support/examples.js';

const { graph } = await RandomForest({ trees: 2 }).fit(examplesOf('vector'));
const leaf = graph.step.weights.columns.indexOf(-1);

/** A file with a right checksum, in which one number is wrong. */
function fileWith(name, position, value) {
  const weights = { ...graph.step.weights, [name]: graph.step.weights[name].with(position, value) };
  return encodePipeline(new FittedPipeline({ ...graph, step: { ...graph.step, weights } }));
}

test('an unchanged file loads', () => {
  expect(decodePipeline(fileWith('columns', leaf, -1)).graph.key).toBe(graph.key);
});

test.each([
  ['a link to itself', 'links', 0, 0, /do not form a tree/],
  ['a link backwards', 'links', 0, -1, /do not form a tree/],
  ['a shared child', 'links', 0, 1, /do not form a tree/],
  ['a link into the next tree', 'links', 0, graph.step.weights.treeSizes[0], /do not form a tree/],
  ['a leaf that goes on', 'columns', leaf, 0, /do not form a tree/],
  ['a column past the input', 'columns', 0, 9, /column outside/],
  ['a class that does not exist', 'classes', 0, 3, /"classes" points outside/],
  ['an empty leaf', 'sizes', leaf, 0, /size 0/],
  ['categories that are not there', 'sizes', 0, 2, /"categories" holds 0/],
  ['a leaf without weight', 'masses', 0, 0, /"masses"/],
  ['a tree past the end', 'treeSizes', 1, 1e6, /"columns" holds/],
])('refuses %s', (_, name, position, value, message) => {
  expect(() => decodePipeline(fileWith(name, position, value))).toThrow(message);
});
