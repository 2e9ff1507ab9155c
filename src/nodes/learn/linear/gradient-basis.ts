import { dot } from '../linear-algebra/dot.js';
import { addMultiple } from '../linear-algebra/matrix.js';

/** The weights A' * factors, for the rows A, and the scores that they give those rows. */
export interface RowCombination {
  readonly factors: Float64Array;
  readonly scores: Float64Array;
}

/** A smaller share of a gradient's squared length is float32 rounding, and no new direction. */
const SMALLEST_NEW_SHARE = 1e-7;

/** An orthonormal basis of the weights that the gradients so far span. */
export class GradientBasis {
  private readonly axes: RowCombination[] = [];

  /** Gives the gradient's coordinates, with a new axis where it needs one. It keeps and changes `gradient`. */
  extend(gradient: RowCombination): number[] {
    const { factors, scores } = gradient;
    // The product of the weights A'f and A'g is f . AA'g.
    const squaredLength = dot(factors, scores);
    const coordinates = this.axes.map((axis) => {
      const coordinate = dot(axis.factors, scores);
      addMultiple(factors, axis.factors, -coordinate);
      addMultiple(scores, axis.scores, -coordinate);
      return coordinate;
    });
    const rest = dot(factors, scores);
    if (!(rest > SMALLEST_NEW_SHARE * Math.abs(squaredLength))) return coordinates;
    const length = Math.sqrt(rest);
    for (let at = 0; at < factors.length; at++) {
      factors[at] /= length;
      scores[at] /= length;
    }
    this.axes.push(gradient);
    return [...coordinates, length];
  }

  /** Overwrites `total` with one side of the weights at `coordinates`. */
  combine(side: keyof RowCombination, coordinates: Float64Array, total: Float64Array): Float64Array {
    total.fill(0);
    for (const [number, axis] of this.axes.entries()) addMultiple(total, axis[side], coordinates[number]);
    return total;
  }
}
