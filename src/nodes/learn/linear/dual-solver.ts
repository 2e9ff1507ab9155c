import { toShared } from '../../../core/data/arrays.js';
import type { LabelBatch, SparseBatch } from '../../../core/data/batch.js';
import type { FitContext } from '../../../core/fit/fit-context.js';
import type { TrainingData } from '../../../core/fit/training-data.js';
import { type ClassWeights, weighClasses } from '../class-weights.js';
import type { LinearWeights } from '../linear-model.js';
import { columnsFor } from './classifier.js';
import { separateClass } from './dual-descent.js';
import { shareRows } from './shared-rows.js';

interface DualParams {
  readonly lambda: number;
  readonly iterations: number;
  readonly classWeights: ClassWeights;
}

const TYPICAL_SWEEPS = 10;
const COLLECTED = 0.3;

/** Gathers the rows in shared memory, and solves each class on its own, on all cores. */
export async function solveDual(
  data: TrainingData<'vector'>,
  context: FitContext<DualParams, 'vector'>,
): Promise<LinearWeights> {
  const { lambda, iterations, classWeights } = context.params;
  context.progress(0, COLLECTED);
  const softness = weighClasses(classWeights, data.set.labels as LabelBatch).map(
    (weight) => lambda / (2 * weight),
  );
  const shared = await shareRows(data, context);
  const labels = [...data.classes.keys()].slice(-columnsFor(data.classes.length));
  context.progress(COLLECTED, 1);
  const solutions = await context.scatter(
    separateClass,
    labels,
    { ...shared, squares: squaredLengths(shared.rows), softness, sweeps: iterations },
    TYPICAL_SWEEPS * labels.length * shared.rows.values.length,
  );
  const { width } = shared.rows;
  const matrix = new Float32Array(width * labels.length);
  for (let feature = 0, at = 0; feature < width; feature++) {
    for (let column = 0; column < solutions.length; column++) matrix[at++] = solutions[column][feature];
  }
  return { matrix, bias: Float32Array.from(solutions, (solution) => solution[width]) };
}

function squaredLengths({ count, offsets, values }: SparseBatch): Float64Array {
  const squares = new Float64Array(count);
  for (let row = 0; row < count; row++) {
    let sum = 1;
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) sum += values[entry] * values[entry];
    squares[row] = sum;
  }
  return toShared(squares);
}
