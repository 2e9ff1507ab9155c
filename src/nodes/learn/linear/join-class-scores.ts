import { z } from 'zod';
import { denseBatch, type VectorBatch } from '../../../core/data/batch.js';
import { toDense } from '../../../core/data/sparse.js';
import { defineTransformer } from '../../../core/define.js';
import { expectIndices, expectLength } from '../../../core/step.js';
import { scoreShape } from '../linear-model.js';

/** The score of a class that no branch stands for. */
const NEVER = -1e9;

export const JoinClassScores = defineTransformer({
  kind: 'JoinClassScores',
  summary: "Takes each binary classifier's second score as the score of its class.",
  internal: true,
  input: 'list',
  output: 'vector',
  params: { classes: z.array(z.string()).readonly().describe('The label of each output') },
  weights: { classOfBranch: 'int32' },
  shape({ input: { parts }, params: { classes }, weights: { classOfBranch } }) {
    expectLength('classOfBranch', classOfBranch, parts.length);
    expectIndices('classOfBranch', classOfBranch, classes.length);
    if (parts.some((part) => part.kind !== 'vector' || part.width !== 2))
      throw new Error('each learner must give two scores');
    return scoreShape({ kind: 'label', classes });
  },
  batch:
    ({ params: { classes }, weights: { classOfBranch } }) =>
    ({ count, parts }) => {
      const scores = denseBatch(count, classes.length);
      scores.data.fill(NEVER);
      for (const [branch, part] of parts.entries()) {
        const { data } = toDense(part as VectorBatch);
        for (let row = 0; row < count; row++)
          scores.data[row * classes.length + classOfBranch[branch]] = data[2 * row + 1];
      }
      return scores;
    },
});
