import { CurvatureHistory } from '../linear-algebra/curvature-history.js';
import { dot } from '../linear-algebra/dot.js';
import type { Evaluation, LbfgsOptions, Objective } from '../linear-algebra/lbfgs.js';

interface Position extends Evaluation {
  readonly point: Float64Array;
}

const SUFFICIENT_DECREASE = 1e-4;
const MOST_TRIALS = 16;

/** Minimises objective(x) + Σ penalties[i] |x[i]| from x = 0, by the OWL-QN of Andrew and Gao. Its zeros are exact. */
export async function minimiseWithL1(
  objective: Objective,
  penalties: Float64Array,
  { iterations, tolerance = 1e-6, history = 10, onStep }: LbfgsOptions,
): Promise<Float64Array> {
  const visit = async (point: Float64Array): Promise<Position> => {
    const { loss, gradient } = await objective(point);
    return { point, gradient, loss: point.reduce((sum, x, at) => sum + penalties[at] * Math.abs(x), loss) };
  };
  const curvature = new CurvatureHistory(penalties.length, history);
  let here = await visit(new Float64Array(penalties.length));
  let slopes = steepestSlopes(here, penalties);
  const goal = tolerance ** 2 * dot(slopes, slopes);
  for (let done = 0; done < iterations && dot(slopes, slopes) > goal; done++) {
    onStep?.(done);
    const next = await searchOrthant(visit, here, slopes, curvature.direction(slopes));
    if (!next) break;
    // Weights that stay at zero take no part in the step, so their curvature would only mislead.
    const { point, gradient } = here;
    const moved = next.gradient.map((slope, at) => (next.point[at] === point[at] ? gradient[at] : slope));
    curvature.add(point, next.point, gradient, moved);
    here = next;
    slopes = steepestSlopes(here, penalties);
  }
  return here.point;
}

/** The derivatives with the penalty; at a zero, on the side that descends, if one does. */
function steepestSlopes({ point, gradient }: Position, penalties: Float64Array): Float64Array {
  return gradient.map((slope, at) =>
    point[at] === 0
      ? Math.sign(slope) * Math.max(0, Math.abs(slope) - penalties[at])
      : slope + Math.sign(point[at]) * penalties[at],
  );
}

/** Halves the step until it descends. A weight that would change its sign stops at zero. */
async function searchOrthant(
  visit: (point: Float64Array) => Promise<Position>,
  from: Position,
  slopes: Float64Array,
  direction: Float64Array,
): Promise<Position | undefined> {
  for (let trial = 0, step = 1; trial < MOST_TRIALS; trial++, step /= 2) {
    const point = from.point.map((x, at) => {
      const moved = x + step * direction[at];
      return moved * (x || -slopes[at]) > 0 ? moved : 0;
    });
    const expected = dot(slopes, point) - dot(slopes, from.point);
    if (expected >= 0) continue;
    const next = await visit(point);
    if (next.loss < from.loss + SUFFICIENT_DECREASE * expected) return next;
  }
  return undefined;
}
