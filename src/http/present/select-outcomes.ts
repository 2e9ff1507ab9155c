import { range } from '../../core/data/arrays.js';
import type { Outcomes } from '../../evaluation/types.js';
import { HttpError } from '../problem.js';

export interface OutcomeFilter {
  readonly actual?: string;
  readonly predicted?: string;
  readonly mistakes?: boolean;
}

/** The positions in `outcomes` that pass the filter, the most confident first. */
export function selectOutcomes(
  outcomes: Outcomes,
  labels: readonly string[],
  filter: OutcomeFilter,
): Int32Array {
  const { actual, predicted, scores } = outcomes;
  const wantedActual = positionOf(filter.actual, labels);
  const wantedPredicted = positionOf(filter.predicted, labels);
  return range(scores.length)
    .filter(
      (at) =>
        (wantedActual === undefined || actual[at] === wantedActual) &&
        (wantedPredicted === undefined || predicted[at] === wantedPredicted) &&
        (filter.mistakes === undefined || filter.mistakes === (actual[at] !== predicted[at])),
    )
    .sort((a, b) => scores[b] - scores[a] || a - b);
}

function positionOf(label: string | undefined, labels: readonly string[]): number | undefined {
  if (label === undefined) return undefined;
  if (labels.includes(label)) return labels.indexOf(label);
  throw new HttpError(
    400,
    `The model has no label "${label}". Give one of the evaluation's labels; mistakes=true includes the items with other labels.`,
  );
}
