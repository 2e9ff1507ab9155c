import { bytesPerItem } from '../core/data/shape.js';
import type { GraphNode } from '../core/graph/graph.js';
import { costOf } from '../core/graph/node-info.js';
import { nodesOf } from '../core/graph/walk.js';
import type { ServedShape } from './served-shape.js';

/** In the operations that nodes state as their `cost`. A model above `lightItem` never runs on the event loop. */
const COST = { lightItem: 1e6, inlineBatch: 1e7, threadBatch: 5e8 };
const ROWS = { inline: 64, fewestOnThread: 8, mostOnThread: 256 };
const BATCH_BYTES = 8 * 2 ** 20;
/** The cost of text grows with its length, so a long one goes to a thread whatever the model. */
const INLINE_CHARACTERS = 64 * 1024;

/** The most rows in a batch, in each place. */
export interface Placement {
  /** Undefined for a heavy model. */
  readonly inlineRows?: number;
  readonly threadRows: number;
}

/** `graph` is optimized, as fused nodes cost far less than their plain forms. */
export function placementOf(graph: GraphNode, shape: ServedShape): Placement {
  const cost = nodesOf(graph).reduce((sum, node) => sum + costOf(node), 1);
  // Sparse rows arrive dense.
  const itemBytes = shape.kind === 'vector' ? 4 * shape.width : bytesPerItem(shape);
  const within = (rows: number, most: number): number =>
    Math.max(1, Math.floor(Math.min(rows, most, BATCH_BYTES / itemBytes)));
  return {
    inlineRows: cost > COST.lightItem ? undefined : within(COST.inlineBatch / cost, ROWS.inline),
    threadRows: within(Math.max(ROWS.fewestOnThread, COST.threadBatch / cost), ROWS.mostOnThread),
  };
}

export function hasLongText(items: readonly unknown[], kind: string): boolean {
  if (kind !== 'text' && kind !== 'table') return false;
  let count = 0;
  for (const item of items) {
    if (typeof item === 'string') count += item.length;
    else for (const cell of Object.values(item as object)) if (typeof cell === 'string') count += cell.length;
  }
  return count > INLINE_CHARACTERS;
}
