import { z } from 'zod';
import { defineEstimator, sameShape } from '../../core/define.js';
import { sampleVariance, summariseColumns } from './column-statistics.js';
import { ScaleColumns } from './scale-columns.js';

export const StandardScaler = defineEstimator({
  kind: 'StandardScaler',
  summary: '(x - mean) / sample standard deviation, for each column. A constant column is not divided.',
  input: 'vector',
  output: 'vector',
  sparse: true,
  params: {
    withMean: z.boolean().default(true).describe('Subtract the mean. Without it, sparse rows stay sparse'),
    withStd: z.boolean().default(true).describe('Divide by the standard deviation'),
  },
  shape: ({ input, params }) =>
    params.withMean ? { kind: 'vector', width: input.width } : sameShape({ input }),
  async fit(data, { params: { withMean, withStd } }) {
    const summary = await data.summarise(summariseColumns, undefined);
    const scale = Float32Array.from(sampleVariance(summary), (variance, column) =>
      withStd ? scaleFor(variance, summary.mean[column]) : 1,
    );
    return ScaleColumns({}, { mean: Float32Array.from(withMean ? summary.mean : []), scale });
  },
});

const FLOAT32_PRECISION = 2 ** -24;
const SMALLEST_DEVIATION = 1e-30;

/** A column counts as constant when its spread is within float32 rounding of its mean. */
export function scaleFor(variance: number, mean: number): number {
  const deviation = Math.sqrt(Math.max(0, variance));
  return deviation > Math.max(SMALLEST_DEVIATION, FLOAT32_PRECISION * Math.abs(mean)) ? 1 / deviation : 1;
}
