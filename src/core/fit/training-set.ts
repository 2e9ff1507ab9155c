import { type Batch, shapeOf } from '../data/batch.js';
import { labelBatch } from '../data/items.js';
import type { Shape } from '../data/shape.js';
import type { Source } from '../data/source.js';
import type { Dataset } from '../dataset.js';
import type { RunOptions } from '../engine/thread-engine.js';
import { LintelError } from '../errors.js';
import type { GraphNode } from '../graph/graph.js';
import { hashOf } from '../hash.js';

export interface OpenedSet {
  readonly source: Source;
  /** The fitted nodes between the source and the set's rows. */
  readonly graph: GraphNode;
  readonly labels?: Batch;
}

/** What planning needs to know of training data. */
export interface DataSummary {
  readonly shape: Shape | undefined;
  readonly rows: number;
  readonly labels?: Shape;
}

export interface TrainingSet extends DataSummary {
  readonly key: string;
  open(options: RunOptions): Promise<OpenedSet>;
}

export function trainingSetOf(data: Dataset<unknown>, labels?: Dataset<unknown>): TrainingSet {
  if (data.count === 0) throw new LintelError('invalid-data', 'The training data is empty.');
  if (labels && labels.count !== data.count) {
    throw new LintelError(
      'invalid-data',
      `There are ${data.count} items but ${labels.count} labels. Each item needs one label.`,
    );
  }
  // Text stands for class labels whose classes are not known yet.
  const labelShape: Shape | undefined =
    labels?.shape?.kind === 'text' ? { kind: 'label', classes: [] } : labels?.shape;
  return {
    key: hashOf(data.source.id, data.graph.key, labels?.source.id, labels?.graph.key),
    shape: data.shape,
    rows: data.count,
    labels:
      labels && (labelShape ?? shapeOf({ kind: 'dense', count: 0, width: 1, data: new Float32Array() })),
    async open(options: RunOptions): Promise<OpenedSet> {
      const batch = await labels?.toBatch(options);
      return {
        source: data.source,
        graph: data.graph,
        labels: batch?.kind === 'text' ? labelBatch(batch.items) : batch,
      };
    },
  };
}

/** A set that can be planned for, but not read. */
export function plannedSet(summary: DataSummary): TrainingSet {
  return {
    ...summary,
    key: hashOf(summary),
    open: (): Promise<OpenedSet> =>
      Promise.reject(new LintelError('invalid-data', 'There is no data to fit on.')),
  };
}
