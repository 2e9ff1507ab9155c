import type { ColumnSummary } from '../../vector/column-statistics.js';
import type { Evaluation } from '../linear-algebra/lbfgs.js';
import type { LinearWeights } from '../linear-model.js';
import type { LossSummary } from './loss-pass.js';

/** The penalty l2 / 2 * |matrix|² + l2OfBias / 2 * |bias|². */
export interface Ridge {
  readonly l2: number;
  readonly l2OfBias: number;
}

/** About the second derivative of a row's loss, once most rows are fitted. */
const TYPICAL_CURVATURE = 0.1;
const FLOAT32_PRECISION = 2 ** -24;

/**
 * The coordinates in which a solver searches: a row for each feature, then one for the bias.
 * With `statistics` they are those of centred, scaled columns. That keeps the minimum, and shortens the way to it.
 */
export class SearchSpace {
  /** What a step of 1 adds to a weight, for each row. */
  readonly units: Float64Array;
  private readonly mean: Float64Array;

  constructor(
    private readonly width: number,
    private readonly columns: number,
    private readonly ridge: Ridge,
    statistics?: ColumnSummary,
  ) {
    this.mean = statistics?.mean ?? new Float64Array(width);
    this.units = new Float64Array(width + 1).fill(1);
    if (!statistics) return;
    const { rows, mean, squares } = statistics;
    for (let feature = 0; feature < width; feature++) {
      const varies = squares[feature] > rows * (FLOAT32_PRECISION * mean[feature]) ** 2;
      this.units[feature] =
        varies || ridge.l2OfBias > 0 ? (TYPICAL_CURVATURE * squares[feature] + ridge.l2) ** -0.5 : 0;
    }
    this.units[width] = (TYPICAL_CURVATURE * rows + ridge.l2OfBias) ** -0.5;
  }

  /** Writes the weights at `point` into `matrix`. */
  weightsAt(point: Float64Array, matrix: Float32Array): LinearWeights {
    const { width, columns, units, mean } = this;
    const bias = point.slice(width * columns).map((value) => value * units[width]);
    for (let feature = 0, at = 0; feature < width; feature++) {
      const unit = units[feature];
      for (let column = 0; column < columns; column++, at++) matrix[at] = point[at] * unit;
      if (mean[feature] === 0) continue;
      for (let column = 0; column < columns; column++)
        bias[column] -= mean[feature] * matrix[feature * columns + column];
    }
    return { matrix, bias: Float32Array.from(bias) };
  }

  /** Adds the penalty to the rows' loss, and turns the derivatives into these coordinates. */
  evaluate({ matrix, bias }: LinearWeights, { loss, matrix: slopes, bias: ofBias }: LossSummary): Evaluation {
    const { width, columns, units, mean } = this;
    const { l2, l2OfBias } = this.ridge;
    const gradient = new Float64Array((width + 1) * columns);
    const biasSlopes = ofBias.map((slope, column) => slope + l2OfBias * bias[column]);
    let squares = 0;
    for (let feature = 0, at = 0; feature < width; feature++) {
      const unit = units[feature];
      const centre = mean[feature];
      for (let column = 0; column < columns; column++, at++) {
        const weight = matrix[at];
        squares += weight * weight;
        gradient[at] = (slopes[at] + l2 * weight - centre * biasSlopes[column]) * unit;
      }
    }
    gradient.set(
      biasSlopes.map((slope) => slope * units[width]),
      width * columns,
    );
    const biasSquares = bias.reduce((sum, value) => sum + value * value, 0);
    return { loss: loss + (l2 * squares + l2OfBias * biasSquares) / 2, gradient };
  }
}
