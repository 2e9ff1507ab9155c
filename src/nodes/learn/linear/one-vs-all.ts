import { z } from 'zod';
import type { Catalog } from '../../../core/catalog.js';
import type { Batch, LabelBatch, Vector } from '../../../core/data/batch.js';
import { defineLabelEstimator } from '../../../core/define.js';
import type { Params } from '../../../core/definition.js';
import { LintelError } from '../../../core/errors.js';
import type { TrainingData } from '../../../core/fit/training-data.js';
import { type Chainable, LabelEstimator, Pipeline } from '../../../core/pipeline.js';
import { createStep } from '../../../core/step.js';
import { scoreShape } from '../linear-model.js';
import { classifierForms } from './classifier.js';
import { JoinClassScores } from './join-class-scores.js';

export const OneVsAll = defineLabelEstimator({
  ...classifierForms,
  kind: 'OneVsAll',
  summary:
    'Fits a learner for each class, on the labels "rest" and "one". A class\'s score is its learner\'s score for "one".',
  params: {
    learner: z.string().default('LinearSVM').describe('The node that learns, such as LogisticRegression'),
    params: z.record(z.string(), z.unknown()).default({}).describe("The learner's parameters"),
  },
  shape: ({ labels }) => scoreShape(labels),
  checkNames: ({ learner, params }, catalog) => void learnerOf(catalog, learner, params),
  async fit(rows, context) {
    const learner = learnerOf(await context.catalog(), context.params.learner, context.params.params);
    const data = rows.cached();
    // A fold of a small set may lack some classes.
    const present = Int32Array.from(new Set((data.set.labels as LabelBatch).indices)).sort();
    const branches: Chainable<Vector, Vector>[] = [];
    for (const [done, label] of present.entries()) {
      context.progress(done / present.length, (done + 1) / present.length);
      const binary = data.withLabels((labels) => againstRest(labels, label));
      branches.push(await context.fit(learner, binary as TrainingData));
    }
    await data.release();
    return Pipeline.gather(branches).andThen(
      JoinClassScores({ classes: data.classes }, { classOfBranch: present }),
    );
  },
});

function learnerOf(catalog: Catalog, name: string, params: Params): LabelEstimator<Vector, Vector> {
  const definition = catalog.node(name);
  if (
    definition.role !== 'estimator' ||
    definition.internal ||
    definition.output !== 'vector' ||
    !definition.labels.includes('label')
  ) {
    throw new LintelError(
      'invalid-pipeline',
      `OneVsAll needs a learner that scores classes, such as LinearSVM, but ${name} is none.`,
    );
  }
  return new LabelEstimator(createStep(definition, params));
}

function againstRest(labels: Batch, label: number): LabelBatch {
  const { count, indices } = labels as LabelBatch;
  return { kind: 'label', count, classes: ['rest', 'one'], indices: indices.map((own) => +(own === label)) };
}
