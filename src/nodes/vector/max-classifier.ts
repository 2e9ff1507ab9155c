import type { DenseBatch } from '../../core/data/batch.js';
import type { VectorShape } from '../../core/data/shape.js';
import { defineTransformer } from '../../core/define.js';

export const MaxClassifier = defineTransformer({
  kind: 'MaxClassifier',
  summary:
    'The label of the largest score; the first of equal ones. Columns without labels go by their position.',
  input: 'vector',
  output: 'label',
  shape: ({ input }) => ({ kind: 'label', classes: classesOf(input) }),
  batch({ input }) {
    const classes = classesOf(input);
    return (batch) => ({ kind: 'label', count: batch.count, classes, indices: largestColumns(batch) });
  },
});

export function classesOf({ classes, width }: VectorShape): readonly string[] {
  return classes ?? Array.from({ length: width }, (_, column) => String(column));
}

export function largestColumns({ count, width, data }: DenseBatch): Int32Array {
  const columns = new Int32Array(count);
  for (let row = 0; row < count; row++) {
    let best = 0;
    for (let column = 1; column < width; column++)
      if (data[row * width + column] > data[row * width + best]) best = column;
    columns[row] = best;
  }
  return columns;
}
