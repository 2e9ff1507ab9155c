import type { ProgramBuilder, Value } from '../../../devices/program.js';
import { type Convolution, patchLength } from '../convolution.js';

/** Declares the input that `PatchWriter.tensor` fills: scaled patches, as [...dims, patch + 1]. */
export function patchInput(
  program: ProgramBuilder,
  { input, params }: Convolution,
  dims: readonly number[],
): Value {
  return program.input([...dims, patchLength(input, params.patchSize) + 1]);
}

/** A centred filter has the effect of centring the patches. The bias takes off the response to the whitener's mean. */
export function centredFilter(
  { input, params, weights: { filters, mean } }: Convolution,
  index: number,
): { weights: Float32Array; bias: number } {
  const length = patchLength(input, params.patchSize);
  const filter = filters.subarray(index * length, (index + 1) * length);
  const centre = filter.reduce((sum, weight) => sum + weight) / length;
  return {
    weights: filter.map((weight) => weight - centre),
    bias: mean.reduce((sum, value, row) => sum - value * filter[row], 0),
  };
}

/** Some centred filters as the columns of a constant, whose last row is their biases. */
export function filterMatrix(
  program: ProgramBuilder,
  node: Convolution,
  first: number,
  count: number,
): Value {
  const length = patchLength(node.input, node.params.patchSize);
  const matrix = new Float32Array((length + 1) * count);
  for (let column = 0; column < count; column++) {
    const { weights, bias } = centredFilter(node, first + column);
    for (let row = 0; row < length; row++) matrix[row * count + column] = weights[row];
    matrix[length * count + column] = bias;
  }
  return program.constant(matrix, [length + 1, count]);
}
