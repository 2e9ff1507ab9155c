import { z } from 'zod';
import type { FitContext } from '../../core/fit/fit-context.js';
import type { TrainingData } from '../../core/fit/training-data.js';
import { leadingEigenpairs } from '../learn/linear-algebra/eigenvectors.js';
import { type Matrix, scaleRows } from '../learn/linear-algebra/matrix.js';
import { withMultiplier } from '../learn/linear-algebra/multiplier.js';
import { passOnThreads, summariseGram } from '../learn/linear-algebra/passes.js';
import { squareOf } from '../learn/linear-algebra/triangle.js';

export const epsilon = z
  .number()
  .min(1e-12)
  .max(1e30)
  .default(0.1)
  .describe('Added to each eigenvalue, so that whitening does not amplify noise');

/** The eigenvectors take time as width³. */
const WIDEST = 1024;

export function requireWhitenable(width: number): void {
  if (width < 1 || width > WIDEST) throw new Error(`it whitens 1 to ${WIDEST} columns, not ${width}`);
}

/** The rows' mean, and Z = V (eigenvalues + epsilon)^(-1/2) V' for their sample covariance. */
export async function whiteningOf(
  data: TrainingData<'vector'>,
  epsilon: number,
  { resources, device }: Pick<FitContext, 'resources' | 'device'>,
): Promise<{ mean: Float64Array; matrix: Matrix<Float32Array> }> {
  const { rows, mean, products } = await passOnThreads(data, resources, summariseGram, undefined);
  const square = squareOf(products);
  const covariance = { ...square, data: square.data.map((sum) => sum / Math.max(1, rows - 1)) };
  const matrix = await withMultiplier(device, async (multiplier) => {
    const { values, vectors } = await leadingEigenpairs(covariance, products.size, multiplier);
    const scales = values.map((value) => 1 / Math.sqrt(Math.max(0, value) + epsilon));
    return multiplier.multiply("a'b", scaleRows({ ...vectors, data: vectors.data.slice() }, scales), vectors);
  });
  return { mean, matrix: { ...matrix, data: new Float32Array(matrix.data) } };
}
