import type { Fit, GraphNode } from '../graph/graph.js';
import { costOf, rowsAt } from '../graph/node-info.js';
import { fitsOf, nodesOf } from '../graph/walk.js';
import { isCache } from '../optimizer/cache-reused.js';

export interface Progress {
  readonly stage: string;
  readonly fraction: number;
}

/** A pass that the estimator says nothing about covers this share of what is left. */
const SHARE_OF_SILENT_PASS = 0.8;

/** Follows one estimator's passes. */
export class FitProgress {
  private done = 0;
  private target: number | undefined;

  constructor(private readonly report: (fraction: number) => void) {}

  set(from: number, to: number = from): void {
    this.advance(from);
    this.target = to;
  }

  /** Gives the listener for the pass that starts now. */
  nextPass(): (fraction: number) => void {
    const from = this.done;
    const to = this.target ?? from + SHARE_OF_SILENT_PASS * (1 - from);
    return (fraction: number): void => this.advance(from + fraction * (to - from));
  }

  private advance(fraction: number): void {
    this.done = Math.min(1, Math.max(this.done, fraction));
    this.report(this.done);
  }
}

/** Where each fit of a graph starts and ends in the whole, going by the estimated cost of its data. */
export function progressSpans(graph: GraphNode): Map<string, { from: number; to: number }> {
  const fits = fitsOf(graph);
  const filled = new Set<GraphNode>();
  const costs = fits.map((fit) => 1 + costOfData(fit, filled));
  const total = costs.reduce((sum, cost) => sum + cost, 0);
  let to = 0;
  return new Map(
    fits.map((fit, index) => {
      const from = to;
      to += costs[index] / total;
      return [fit.key, { from, to }];
    }),
  );
}

function costOfData({ training, set }: Fit, filled: Set<GraphNode>): number {
  const nodes = nodesOf(training, (node) => filled.has(node));
  for (const node of nodes.filter(isCache)) filled.add(node);
  // Rows are counted after a sampler, which the nodes before it are usually fused with.
  const rows = Math.min(rowsAt(training, set.rows), 10 * set.rows);
  return rows * nodes.reduce((cost, node) => cost + costOf(node), 1000);
}
