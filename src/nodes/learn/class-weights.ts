import { z } from 'zod';
import type { LabelBatch } from '../../core/data/batch.js';
import { LintelError } from '../../core/errors.js';

export const classWeightsParam = z
  .union(
    [
      z.enum(['equal', 'balanced']),
      z.array(z.strictObject({ label: z.string(), weight: z.number().min(1e-6).max(1e6) })),
    ],
    'must be "equal", "balanced" or a list such as [{"label": "fraud", "weight": 20}]',
  )
  .default('equal')
  .describe(
    'How much a row counts: `equal`, `balanced` (each class counts the same in all), or a list of {label, weight}, with 1 for other labels',
  );
export type ClassWeights = z.output<typeof classWeightsParam>;

export function classCounts({ classes, indices }: LabelBatch): Float64Array {
  const counts = new Float64Array(classes.length);
  for (const index of indices) counts[index]++;
  return counts;
}

/** The weight of a row of each class. */
export function weighClasses(given: ClassWeights, labels: LabelBatch): Float64Array {
  if (given === 'balanced') {
    const counts = classCounts(labels);
    const present = counts.filter((count) => count > 0).length;
    return counts.map((count) => labels.count / (present * Math.max(1, count)));
  }
  const { classes } = labels;
  const weights = new Float64Array(classes.length).fill(1);
  for (const { label, weight } of given === 'equal' ? [] : given) {
    if (!classes.includes(label)) {
      throw new LintelError(
        'invalid-pipeline',
        `classWeights names "${label}", which is no label of the data. The labels include: ${classes.slice(0, 20).join(', ')}.`,
      );
    }
    weights[classes.indexOf(label)] = weight;
  }
  return weights;
}
