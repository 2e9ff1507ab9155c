import { z } from 'zod';
import { defineEstimator, sameShape } from '../../../core/define.js';
import { sampleVariance, summariseColumns } from '../column-statistics.js';
import { keepColumns } from './keep-columns.js';

export const VarianceThreshold = defineEstimator({
  kind: 'VarianceThreshold',
  summary: 'Keeps the columns whose sample variance is at least `threshold`.',
  input: 'vector',
  output: 'vector',
  sparse: true,
  params: { threshold: z.number().positive().default(0.5).describe('The least variance of a kept column') },
  shape: sameShape,
  async fit(data, { params: { threshold } }) {
    const variance = sampleVariance(await data.summarise(summariseColumns, undefined));
    const largest = variance.reduce((most, value) => Math.max(most, value), 0);
    return keepColumns(
      variance.length,
      (column) => variance[column] >= threshold,
      `VarianceThreshold keeps no column: the largest variance is ${largest.toPrecision(3)}. Lower its threshold of ${threshold}.`,
    );
  },
});
