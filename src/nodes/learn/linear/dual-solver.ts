import { toShared } from '../../../core/data/arrays.js';
import type { LabelBatch, SparseBatch } from '../../../core/data/batch.js';
import type { FitContext } from '../../../core/fit/fit-context.js';
import type { TrainingData } from '../../../core/fit/training-data.js';
import { type ClassWeights, weighClasses } from '../class-weights.js';
import type { LinearWeights } from '../linear-model.js';
import { columnsFor } from './classifier.js';
import { blocksOf, joinBlocks } from './column-block.js';
import { separateClasses } from './dual-descent.js';
import { shareRows } from './shared-rows.js';

interface DualParams {
  readonly lambda: number;
  readonly iterations: number;
  readonly classWeights: ClassWeights;
}

const TYPICAL_SWEEPS = 10;
const COLLECTED = 0.3;

/** Gathers the rows in shared memory, and spreads the classes over the engine. */
export async function descendInDual(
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
  const blocks = blocksOf(labels.length, shared.rows.width, context.resources);
  context.progress(COLLECTED, 1);
  const solutions = await context.scatter(
    separateClasses,
    blocks.map(({ first, count }) => labels.slice(first, first + count)),
    { ...shared, squares: squaredLengths(shared.rows), softness, sweeps: iterations },
    TYPICAL_SWEEPS * labels.length * shared.rows.values.length,
  );
  const joined = (part: keyof LinearWeights, rows: number): Float32Array =>
    joinBlocks(
      blocks,
      solutions.map((solution) => solution[part]),
      new Float32Array(rows * labels.length),
    );
  return { matrix: joined('matrix', shared.rows.width), bias: joined('bias', 1) };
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
