import { type DenseBatch, denseBatch, type LabelBatch } from '../../core/data/batch.js';
import { defineTransformer } from '../../core/define.js';

export const LabelIndicators = defineTransformer({
  kind: 'LabelIndicators',
  summary: "+1 in the column of the item's class, and -1 in the others.",
  input: 'label',
  output: 'vector',
  shape: ({ input: { classes } }) => ({ kind: 'vector', width: classes.length, classes }),
  batch:
    ({ input }) =>
    (batch) =>
      indicatorsOf(batch, input.classes),
});

export function indicatorsOf(labels: LabelBatch, classes: readonly string[] = labels.classes): DenseBatch {
  const columns =
    classes === labels.classes ? undefined : labels.classes.map((name) => classes.indexOf(name));
  const targets = denseBatch(labels.count, classes.length);
  targets.data.fill(-1);
  for (const [row, index] of labels.indices.entries()) {
    const column = columns ? columns[index] : index;
    if (column >= 0) targets.data[row * classes.length + column] = 1;
  }
  return targets;
}
