import type { Vector } from '../../../core/data/batch.js';
import { Pipeline } from '../../../core/pipeline.js';
import { InterceptAdder } from '../../vector/intercept-adder.js';
import { ScaleColumns } from '../../vector/scale-columns.js';
import { LinearModel } from '../linear-model.js';
import type { Solution } from './problem.js';

/** The nodes before the solver whose fit it has taken over. */
export interface Absorbed {
  readonly scaler?: { readonly withMean: boolean; readonly withStd: boolean };
  readonly intercept?: boolean;
}

/** The nodes that separate fits would have given. */
export function fittedNodes(
  { mean, scale, weights, offset }: Solution,
  { scaler, intercept }: Absorbed,
  classes: readonly string[] | undefined,
): Pipeline<Vector, Vector> {
  const subtracted = Float32Array.from(scaler?.withMean ? mean : []);
  // Centring gives the column of ones no weight.
  const matrix = new Float32Array(weights.data.length + (intercept ? weights.columns : 0));
  const bias = offset.slice();
  for (let feature = 0, entry = 0; feature < weights.rows; feature++) {
    const remainingMean = (mean[feature] - (subtracted[feature] ?? 0)) * scale[feature];
    for (let target = 0; target < weights.columns; target++, entry++) {
      matrix[entry] = weights.data[entry] / scale[feature];
      bias[target] -= remainingMean * matrix[entry];
    }
  }
  return new Pipeline([
    ...(scaler ? ScaleColumns({}, { mean: subtracted, scale }).stages : []),
    ...(intercept ? InterceptAdder().stages : []),
    ...LinearModel(classes ? { classes } : {}, { matrix, bias: Float32Array.from(bias) }).stages,
  ]);
}
