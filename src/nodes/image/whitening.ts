import { z } from 'zod';
import type { Resources } from '../../core/definition.js';
import type { TrainingData } from '../../core/fit/training-data.js';
import type { Matrix } from '../learn/linear-algebra/matrix.js';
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
  resources: Resources,
): Promise<{ mean: Float64Array; matrix: Matrix<Float32Array> }> {
  const { rows, mean, products } = await passOnThreads(data, resources, summariseGram, undefined);
  // Imported here, as threads and predictions never need it.
  const { EigenvalueDecomposition, Matrix: Dense } = await import('ml-matrix');
  const { size } = products;
  const covariance = Dense.from1DArray(size, size, squareOf(products).data).div(Math.max(1, rows - 1));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(covariance, {
    assumeSymmetric: true,
  });
  const scales = realEigenvalues.map((value) => 1 / Math.sqrt(Math.max(0, value) + epsilon));
  const matrix = eigenvectorMatrix.clone().mulRowVector(scales).mmul(eigenvectorMatrix.transpose());
  return { mean, matrix: { rows: size, columns: size, data: Float32Array.from(matrix.to1DArray()) } };
}
