// Rough times on one typical core. `Clock` corrects them by what it measures.

/** Of multiplications on the device, and of steps in a plain loop. */
export const DEVICE_RATE = 3.5e10;
export const LOOP_RATE = 4e8;
/** What any fit takes, however small. */
export const FIT_SECONDS = 0.03;

/** Features that take more memory than this are not kept for trying several penalties. */
const MOST_CACHED_VALUES = 2 ** 26;
const FLOAT64_SLOWDOWN = 4;

/** The penalties to try in least squares: the first alone on large data, where it matters least. */
export function affordablePenalties(penalties: readonly number[], rows: number, features: number): number[] {
  return penalties.slice(0, rows * features > MOST_CACHED_VALUES ? 1 : undefined);
}

export function leastSquaresSeconds(
  rows: number,
  features: number,
  classes: number,
  penalties: number,
): number {
  const side = Math.min(rows, features);
  const products = rows * features * (side / 2 + classes) * (rows < features ? FLOAT64_SLOWDOWN : 1);
  const solving =
    (FLOAT64_SLOWDOWN * side ** 3) / 6 / DEVICE_RATE + (4 * side ** 2) / LOOP_RATE + FIT_SECONDS;
  return products / DEVICE_RATE + (2 * rows * features) / LOOP_RATE + penalties * solving;
}
