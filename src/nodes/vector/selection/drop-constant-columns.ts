import { defineEstimator, sameShape } from '../../../core/define.js';
import { summariseColumns } from '../column-statistics.js';
import { keepColumns } from './keep-columns.js';

export const DropConstantColumns = defineEstimator({
  kind: 'DropConstantColumns',
  summary: 'Drops the columns that have the same value in every training row.',
  input: 'vector',
  output: 'vector',
  sparse: true,
  shape: sameShape,
  async fit(data) {
    const { min, max } = await data.summarise(summariseColumns, undefined);
    return keepColumns(
      min.length,
      (column) => min[column] < max[column],
      'DropConstantColumns keeps no column, as all training rows are the same. Check the data.',
    );
  },
});
