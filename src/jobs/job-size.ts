import { plannedSet } from '../core/fit/training-set.js';
import { lower } from '../core/graph/lower.js';
import { costOf } from '../core/graph/node-info.js';
import { nodesOf } from '../core/graph/walk.js';
import type { CheckedTraining } from '../recipes/check-training.js';
import type { JobQueue } from './queues.js';

/** A small job takes seconds: it has few rows over all its candidates, and they are cheap to featurise. */
const SMALL = { rows: 20_000, operations: 2e10 };
/** About as many as `auto` fits. */
const AUTO_CANDIDATES = 20;

export function queueForTraining({ context, candidates }: CheckedTraining, testRows = 0): JobQueue {
  const { input: shape, classes } = context;
  const rows = context.rows * (candidates.length || AUTO_CANDIDATES) + testRows;
  if (rows > SMALL.rows) return 'large';
  const set = plannedSet({ shape, rows: context.rows, labels: { kind: 'label', classes } });
  const costs = candidates.map(({ pipeline }) =>
    nodesOf(lower(pipeline.stages, set)).reduce((cost, node) => cost + costOf(node), 0),
  );
  return rows * Math.max(0, ...costs) > SMALL.operations ? 'large' : 'small';
}

export function queueForEvaluation(rows: number): JobQueue {
  return rows > SMALL.rows ? 'large' : 'small';
}
