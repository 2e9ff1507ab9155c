import { CurvatureHistory } from './curvature-history.js';
import { dot } from './dot.js';

export interface Evaluation {
  readonly loss: number;
  /** A new array on each call. */
  readonly gradient: Float64Array;
}

/** Must neither change nor keep `point`. */
export type Objective = (point: Float64Array) => Evaluation | Promise<Evaluation>;

export interface LbfgsOptions {
  /** The most steps. Most of them evaluate the objective once. */
  readonly iterations: number;
  /** Stops when the gradient's length has fallen to this share of its first length. */
  readonly tolerance?: number;
  /** The steps that it remembers. */
  readonly history?: number;
  /** Called before each step, with the number of steps done. */
  onStep?(done: number): void;
}

interface Position extends Evaluation {
  readonly point: Float64Array;
}

const DEFAULT_HISTORY = 10;
const SUFFICIENT_DECREASE = 1e-4;
const SUFFICIENT_FLATTENING = 0.9;
const MOST_TRIALS = 12;

/** The memory that `minimise` needs. */
export function lbfgsBytes(unknowns: number, history: number = DEFAULT_HISTORY): number {
  return unknowns * (8 * history + 8 * 6);
}

/** Minimises a smooth convex function by limited-memory BFGS, from `start`, which stays as it is. */
export async function minimise(
  objective: Objective,
  start: Float64Array,
  { iterations, tolerance = 1e-6, history = DEFAULT_HISTORY, onStep }: LbfgsOptions,
): Promise<Float64Array> {
  const curvature = new CurvatureHistory(start.length, history);
  let here: Position = { ...(await objective(start)), point: start };
  const goal = tolerance ** 2 * dot(here.gradient, here.gradient);
  for (let done = 0; done < iterations && dot(here.gradient, here.gradient) > goal; done++) {
    onStep?.(done);
    const next = await searchLine(objective, here, curvature.direction(here.gradient));
    // Rounding hides any further descent.
    if (!next) break;
    if (done + 1 < iterations) curvature.add(here.point, next.point, here.gradient, next.gradient);
    here = next;
  }
  return here.point;
}

/** Looks for a step that meets the Wolfe conditions; failing that, gives one that descends. */
async function searchLine(
  objective: Objective,
  from: Position,
  direction: Float64Array,
): Promise<Position | undefined> {
  const slope = dot(from.gradient, direction);
  let descended: Position | undefined;
  for (let trial = 0, step = 1; trial < MOST_TRIALS && slope < 0; trial++) {
    const point = along(from.point, direction, step);
    const { loss, gradient } = await objective(point);
    if (loss <= from.loss + SUFFICIENT_DECREASE * step * slope && loss < (descended ?? from).loss) {
      const isFirstAfterShrinking = trial > 0 && !descended;
      descended = { point, loss, gradient };
      if (isFirstAfterShrinking || dot(gradient, direction) >= SUFFICIENT_FLATTENING * slope) break;
      step *= 4;
    } else if (descended) {
      break;
    } else {
      // To the lowest point of the parabola through both losses.
      const share = (-slope * step) / (2 * (loss - from.loss - slope * step));
      step *= share > 0.01 ? Math.min(share, 0.5) : 0.01;
    }
  }
  return descended;
}

function along(origin: Float64Array, direction: Float64Array, step: number): Float64Array {
  const point = new Float64Array(origin.length);
  for (let index = 0; index < point.length; index++) point[index] = origin[index] + step * direction[index];
  return point;
}
