import type { Shape } from '../../core/data/shape.js';
import { rowsIn } from '../../core/data/source.js';
import type { Work } from '../../core/engine/engine.js';
import { cacheKey } from '../../core/engine/flow-runner.js';
import type { GraphNode } from '../../core/graph/graph.js';
import { costOf, rowsAt, valuesIn } from '../../core/graph/node-info.js';
import { nodesOf } from '../../core/graph/walk.js';
import { isCache } from '../../core/optimizer/cache-reused.js';

/** Scattered tasks are plain loops, and an operation there takes as long as this many on a device. */
const LOOP_PENALTY = 20;
const COST_OF_READING_VALUE = 10;

/** Writing and reading arguments of this size take as long as all else that spreading adds. */
const BYTES_LIKE_OVERHEAD = 20e6;

/** Whether `work` repays the queue, which costs about `spreadCost` operations, and the way of its arguments through storage. */
export function repaysSpreading(work: Work, filled: ReadonlySet<string>, spreadCost: number): boolean {
  const cost = costOfWork(work, filled);
  return cost >= spreadCost && cost >= spreadCost * (1 + bytesIn(work.args) / BYTES_LIKE_OVERHEAD);
}

/** Counts typed arrays only, each once. */
function bytesIn(value: unknown, seen: Set<object> = new Set()): number {
  if (typeof value !== 'object' || value === null || seen.has(value)) return 0;
  seen.add(value);
  if (ArrayBuffer.isView(value)) return value.byteLength;
  const parts = value instanceof Map ? [...value.values()] : Object.values(value);
  return parts.reduce((bytes: number, part) => bytes + bytesIn(part, seen), 0);
}

/** Roughly the device operations in `work`, when the caches in `filled` hold their rows already. */
function costOfWork({ flow, task, cost }: Work, filled: ReadonlySet<string>): number {
  if (!flow) return LOOP_PENALTY * cost;
  const rows = rowsIn(flow.source);
  const isFilled = (node: GraphNode): boolean => isCache(node) && filled.has(cacheKey(flow, node));
  const features = nodesOf(flow.graph, isFilled).reduce(
    (sum, node) => sum + (node.op === 'input' ? 0 : costOf(node) * rowsAt(node.inputs[0], rows)),
    0,
  );
  const values = valuesIn(flow.graph.shape as Shape);
  return features + rowsAt(flow.graph, rows) * (task.rowCost?.(values) ?? COST_OF_READING_VALUE * values);
}
