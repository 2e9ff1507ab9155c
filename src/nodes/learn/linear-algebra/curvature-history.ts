import { dot } from './dot.js';

/** One step and the change that it made to the gradient. Float32 halves the memory that each direction reads. */
interface Pair {
  readonly step: Float32Array;
  readonly change: Float32Array;
  /** step . change */
  readonly curvature: number;
}

/** The last steps of L-BFGS, which stand for the inverse Hessian. */
export class CurvatureHistory {
  /** Newest first. */
  private readonly pairs: Pair[] = [];
  private readonly result: Float64Array;
  private scale = 1;

  constructor(
    unknowns: number,
    private readonly capacity: number,
  ) {
    this.result = new Float64Array(unknowns);
  }

  add(from: Float64Array, to: Float64Array, gradientFrom: Float64Array, gradientTo: Float64Array): void {
    const oldest = this.pairs.length === this.capacity ? this.pairs.pop() : undefined;
    const step = oldest?.step ?? new Float32Array(from.length);
    const change = oldest?.change ?? new Float32Array(from.length);
    let curvature = 0;
    let squares = 0;
    for (let index = 0; index < from.length; index++) {
      step[index] = to[index] - from[index];
      change[index] = gradientTo[index] - gradientFrom[index];
      curvature += step[index] * change[index];
      squares += change[index] * change[index];
    }
    if (!(curvature > 0 && Number.isFinite(squares))) return;
    this.pairs.unshift({ step, change, curvature });
    this.scale = curvature / squares;
  }

  /** The two-loop recursion, with one pass a pair in each loop. The next call overwrites the result. */
  direction(gradient: Float64Array): Float64Array {
    const { pairs, result } = this;
    const last = pairs.length - 1;
    const start = last < 0 ? -1 / Math.sqrt(dot(gradient, gradient)) : -1;
    for (let index = 0; index < result.length; index++) result[index] = start * gradient[index];
    if (last < 0) return result;
    const shares: number[] = [];
    let product = updateAndDot(result, 1, 0, pairs[0].step, pairs[0].step);
    for (const [age, { change, curvature }] of pairs.entries()) {
      shares.push(product / curvature);
      product =
        age < last
          ? updateAndDot(result, 1, -shares[age], change, pairs[age + 1].step)
          : updateAndDot(result, this.scale, -shares[age] * this.scale, change, change);
    }
    for (let age = last; age >= 0; age--) {
      const { step, curvature } = pairs[age];
      product = updateAndDot(
        result,
        1,
        shares[age] - product / curvature,
        step,
        pairs[age - 1]?.change ?? step,
      );
    }
    return result;
  }
}

/** Sets x = keep * x + factor * addend, and gives x . other. */
function updateAndDot(
  x: Float64Array,
  keep: number,
  factor: number,
  addend: Float32Array,
  other: Float32Array,
): number {
  let sum = 0;
  for (let index = 0; index < x.length; index++) {
    const value = keep * x[index] + factor * addend[index];
    x[index] = value;
    sum += value * other[index];
  }
  return sum;
}
