import { defineSummaryEstimator, defineTransformer, sameShape, z } from 'lintel';

export const Clamp = defineTransformer({
  kind: 'Clamp',
  input: 'vector',
  output: 'vector',
  shape: sameShape,
  params: { limit: z.number().positive().default(3) },
  item: (row, { params: { limit } }) => row.map((value) => Math.max(-limit, Math.min(limit, value))),
});

const add = (a: Float32Array, b: Float32Array): Float32Array => a.map((value, column) => value + b[column]);

export const MeanSubtractor = defineSummaryEstimator({
  kind: 'MeanSubtractor',
  input: 'vector',
  output: 'vector',
  shape: sameShape,
  weights: { mean: 'float32' },
  summarise: (rows) => rows.reduce(add),
  merge: add,
  finish: (sums, count) => ({ mean: sums.map((sum) => sum / count) }),
  item: (row, { weights: { mean } }) => row.map((value, column) => value - mean[column]),
});
