import type { ProgramBuilder, Value } from '../../../devices/program.js';
import { type Convolution, patchLength } from '../convolution.js';

/** Declares the two inputs that `PatchWriter.tensors` fills, and gives the scaled patches as [...dims, patch + 1]. */
export function patchInput(
  program: ProgramBuilder,
  { input, params }: Convolution,
  dims: readonly number[],
): Value {
  const patches = program.input([...dims, patchLength(input, params.patchSize) + 1]);
  return program.binary('mul', patches, program.input([...dims, 1]));
}

/**
 * Some filters as the columns of a constant. Each is centred, which has the effect of centring the patches.
 * The last row takes off the response to the whitener's mean.
 */
export function filterMatrix(
  program: ProgramBuilder,
  { input, params, weights: { filters, mean } }: Convolution,
  first: number,
  count: number,
): Value {
  const length = patchLength(input, params.patchSize);
  const matrix = new Float32Array((length + 1) * count);
  for (let column = 0; column < count; column++) {
    const filter = filters.subarray((first + column) * length, (first + column + 1) * length);
    const centre = filter.reduce((sum, weight) => sum + weight) / length;
    for (let row = 0; row < length; row++) matrix[row * count + column] = filter[row] - centre;
    matrix[length * count + column] = mean.reduce((sum, value, row) => sum - value * filter[row], 0);
  }
  return program.constant(matrix, [length + 1, count]);
}
