import { z } from 'zod';
import { addInto } from '../../core/data/arrays.js';
import type { VectorBatch } from '../../core/data/batch.js';
import { toSparse } from '../../core/data/sparse.js';
import { defineEstimator, sameShape } from '../../core/define.js';
import { defineSummary, type Part, type Task } from '../../core/engine/task.js';
import { ScaleColumns } from '../vector/scale-columns.js';

export const IDF = defineEstimator({
  kind: 'IDF',
  summary:
    'Multiplies each column by ln(N / n), where n of the N training rows are not 0 in it. A column that is always 0 stays 0.',
  input: 'vector',
  output: 'vector',
  sparse: true,
  params: {
    smooth: z.boolean().default(false).describe('Use 1 + ln((N + 1) / (n + 1)), which silences no column'),
  },
  shape: sameShape,
  async fit(data, { params: { smooth } }) {
    const { rows, nonZeros } = await data.summarise(countNonZeros, undefined);
    const scale = new Float32Array(nonZeros).map((count) =>
      smooth ? 1 + Math.log((rows + 1) / (count + 1)) : count && Math.log(rows / count),
    );
    return ScaleColumns({}, { mean: new Float32Array(), scale });
  },
});

interface Counts {
  readonly rows: number;
  readonly nonZeros: Int32Array;
}

export const countNonZeros: Task<undefined, Counts> = defineSummary({
  kind: 'countNonZeros',
  summarise({ batch }: Part<VectorBatch>): Counts {
    const { count, width, indices, values } = toSparse(batch);
    const nonZeros = new Int32Array(width);
    for (let entry = 0; entry < values.length; entry++) if (values[entry] !== 0) nonZeros[indices[entry]]++;
    return { rows: count, nonZeros };
  },
  merge: (left: Counts, right: Counts): Counts => ({
    rows: left.rows + right.rows,
    nonZeros: addInto(left.nonZeros, right.nonZeros),
  }),
});
