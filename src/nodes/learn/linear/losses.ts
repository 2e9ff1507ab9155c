/**
 * Gives the loss of one row of the class `label`, and replaces its scores by the loss's derivatives.
 * A single score stands for the second of two classes.
 */
type Loss = (scores: Float32Array, label: number) => number;

export const losses = { logistic, squaredHinge } satisfies Record<string, Loss>;
export type LossName = keyof typeof losses;

/** Smaller probabilities count as 0: they would add nothing, and products with them are slow. */
const NEGLIGIBLE = 1e-12;

function logistic(scores: Float32Array, label: number): number {
  if (scores.length === 1) {
    const sign = label === 1 ? 1 : -1;
    const margin = sign * scores[0];
    scores[0] = -sign * unlessNegligible(1 / (1 + Math.exp(margin)));
    return Math.max(0, -margin) + Math.log1p(Math.exp(-Math.abs(margin)));
  }
  let largest = scores[0];
  for (let column = 1; column < scores.length; column++) largest = Math.max(largest, scores[column]);
  const lead = largest - scores[label];
  let sum = 0;
  for (let column = 0; column < scores.length; column++) {
    const share = Math.exp(scores[column] - largest);
    scores[column] = unlessNegligible(share);
    sum += share;
  }
  for (let column = 0; column < scores.length; column++) scores[column] /= sum;
  scores[label] -= 1;
  return lead + Math.log(sum);
}

function squaredHinge(scores: Float32Array, label: number): number {
  const own = scores.length === 1 ? label - 1 : label;
  let loss = 0;
  for (let column = 0; column < scores.length; column++) {
    const sign = column === own ? 1 : -1;
    const shortfall = Math.max(0, 1 - sign * scores[column]);
    scores[column] = -2 * sign * shortfall;
    loss += shortfall * shortfall;
  }
  return loss;
}

function unlessNegligible(probability: number): number {
  return probability < NEGLIGIBLE ? 0 : probability;
}
