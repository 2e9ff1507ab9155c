import type { Vector } from '../../core/data/batch.js';
import type { Shape } from '../../core/data/shape.js';
import { Pipeline } from '../../core/pipeline.js';
import { StandardScaler } from '../../nodes/vector/standard-scaler.js';

/** A table's features come scaled, and scaling them again would blow up its rare words and categories. */
export function scaled(input: Shape): Pipeline<Vector, Vector> {
  return input.kind === 'table' ? new Pipeline([]) : StandardScaler({ withMean: false });
}
