import type { Metrics } from './types.js';

const MOST_LABELS_NAMED = 20;

export function unknownLabelWarnings({ unknownLabels }: Metrics): string[] {
  const unknown = Object.keys(unknownLabels).slice(0, MOST_LABELS_NAMED);
  if (unknown.length === 0) return [];
  return [`The data has labels that the model does not know, which count as errors: ${unknown.join(', ')}.`];
}
