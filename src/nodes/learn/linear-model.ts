import { z } from 'zod';
import { type DenseBatch, denseBatch } from '../../core/data/batch.js';
import type { Shape, VectorShape } from '../../core/data/shape.js';
import { defineTransformer } from '../../core/define.js';
import type { Fusion, Params, Upstream } from '../../core/definition.js';
import { expectLength } from '../../core/step.js';
import { InterceptAdder } from '../vector/intercept-adder.js';
import { ScaleColumns } from '../vector/scale-columns.js';
import { sparseTimes } from './linear-algebra/sparse-products.js';

export interface LinearWeights {
  /** A row for each feature and a column for each output. */
  readonly matrix: Float32Array;
  readonly bias: Float32Array;
}

export const LinearModel = defineTransformer({
  kind: 'LinearModel',
  summary: 'x * matrix + bias.',
  internal: true,
  input: 'vector',
  output: 'vector',
  sparse: true,
  params: { classes: z.array(z.string()).readonly().optional().describe('The label of each output') },
  weights: { matrix: 'float32', bias: 'float32' },
  shape({ input, params: { classes }, weights: { matrix, bias } }) {
    expectLength('matrix', matrix, input.width * bias.length);
    if (!classes) return { kind: 'vector', width: bias.length };
    expectLength('classes', classes, bias.length);
    return scoreShape({ kind: 'label', classes });
  },
  cost: ({ input, weights }) => (input.nonZeros ?? input.width) * weights.bias.length,
  batch:
    ({ weights }) =>
    (batch) =>
      batch.kind === 'dense'
        ? denseProduct(batch, weights)
        : denseBatch(batch.count, weights.bias.length, sparseTimes(batch, weights.matrix, weights.bias)),
  tensor(program, rows, { input, weights: { matrix, bias } }) {
    return program.binary(
      'add',
      program.matmul(rows, program.constant(matrix, [input.width, bias.length])),
      program.constant(bias),
    );
  },
  fuse: ({ params, weights }, [before]): Fusion | undefined => before && foldInto(params, weights, before),
});

/** The output shape of a learner: a score for each class, or a value for each target. */
export function scoreShape(labels: Shape | undefined, scores: VectorShape['scores'] = 'margin'): VectorShape {
  if (labels?.kind === 'label')
    return { kind: 'vector', width: labels.classes.length, classes: labels.classes, scores };
  return { kind: 'vector', width: labels?.kind === 'vector' ? labels.width : 0 };
}

/** Past this many deviations from zero, subtracting a mean after the product would lose float32 digits. */
const LARGEST_FOLDED_MEAN = 100;

function foldInto(params: Params, { matrix, bias }: LinearWeights, before: Upstream): Fusion | undefined {
  const outputs = bias.length;
  if (before.kind === InterceptAdder.definition.kind) {
    const last = matrix.length - outputs;
    return {
      absorbs: 1,
      into: LinearModel(params, {
        matrix: matrix.slice(0, last),
        bias: bias.map((value, output) => value + matrix[last + output]),
      }),
    };
  }
  if (before.kind !== ScaleColumns.definition.kind) return undefined;
  const { mean, scale } = before.weights as Record<string, Float32Array>;
  if (mean.some((value, feature) => Math.abs(value * scale[feature]) > LARGEST_FOLDED_MEAN)) return undefined;
  const scaled = new Float32Array(matrix.length);
  const shifted = Float64Array.from(bias);
  for (let feature = 0, entry = 0; feature < scale.length; feature++) {
    for (let output = 0; output < outputs; output++, entry++) {
      scaled[entry] = matrix[entry] * scale[feature];
      if (mean.length > 0) shifted[output] -= mean[feature] * scaled[entry];
    }
  }
  return { absorbs: 1, into: LinearModel(params, { matrix: scaled, bias: Float32Array.from(shifted) }) };
}

function denseProduct({ count, width, data }: DenseBatch, { matrix, bias }: LinearWeights): DenseBatch {
  const outputs = bias.length;
  const result = denseBatch(count, outputs);
  const sums = new Float64Array(outputs);
  for (let row = 0; row < count; row++) {
    sums.set(bias);
    for (let feature = 0; feature < width; feature++) {
      const value = data[row * width + feature];
      if (value !== 0)
        for (let output = 0; output < outputs; output++)
          sums[output] += value * matrix[feature * outputs + output];
    }
    result.data.set(sums, row * outputs);
  }
  return result;
}
