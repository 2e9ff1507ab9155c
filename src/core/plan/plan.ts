import { PARTITION_ROWS } from '../data/batch.js';
import { bytesPerItem, describeShape } from '../data/shape.js';
import type { FitPlan, Params, Resources } from '../definition.js';
import { cacheBytesOf } from '../engine/resources.js';
import { LintelError } from '../errors.js';
import type { FitNode, GraphNode } from '../graph/graph.js';
import { estimatorInfo, nameOf, rowsAt, stepOf } from '../graph/node-info.js';
import { fitsOf, nodesOf, nodesWithTraining } from '../graph/walk.js';
import { isCache } from '../optimizer/cache-reused.js';

export interface PlanNode {
  readonly id: number;
  readonly node: string;
  readonly params: Params;
  readonly inputs: readonly number[];
  readonly shape: string;
  /** Whether only training rows pass through it. */
  readonly trainingOnly: boolean;
  /** For an estimator: the node whose rows it learns from, and what the fit needs. */
  readonly fit?: FitPlan & { readonly on: number; readonly rows: number };
  /** For a cache: the size of all its rows. */
  readonly cacheBytes?: number;
}

/** What will run, after the optimizer. All sizes are estimates. */
export interface Plan {
  readonly nodes: readonly PlanNode[];
  readonly peakBytes: number;
  readonly memoryBytes: number;
  /** Set when the fit needs more memory than there is; says what to lower. */
  readonly refusal?: string;
}

export function planOf(graph: GraphNode, resources: Resources): Plan {
  const all = nodesWithTraining(graph);
  const ids = new Map(all.map((node, id) => [node, id]));
  const applied = new Set(nodesOf(graph));
  const rowsRead = new Map(
    fitsOf(graph).flatMap(({ training, set }) => nodesOf(training).map((node) => [node, set.rows] as const)),
  );
  const nodes = all.map(
    (node, id): PlanNode => ({
      id,
      node: nameOf(node),
      params: stepOf(node)?.params ?? {},
      inputs: node.inputs.map((input) => ids.get(input) as number),
      shape: node.shape ? describeShape(node.shape) : 'unknown',
      trainingOnly: !applied.has(node),
      fit:
        node.op === 'fit'
          ? {
              ...fitPlanOf(node, resources),
              on: ids.get(node.fit.training) as number,
              rows: rowsAt(node.fit.training, node.fit.set.rows),
            }
          : undefined,
      cacheBytes:
        isCache(node) && node.shape
          ? rowsAt(node, rowsRead.get(node) ?? 0) * bytesPerItem(node.shape)
          : undefined,
    }),
  );
  const largest = nodes.reduce((most, node) =>
    (node.fit?.bytes ?? 0) > (most.fit?.bytes ?? 0) ? node : most,
  );
  const cacheBytes = nodes.reduce((sum, node) => sum + (node.cacheBytes ?? 0), 0);
  const { memoryBytes } = resources;
  const { bytes = 0, remedy = 'use fewer features' } = largest.fit ?? {};
  const refusal =
    bytes > memoryBytes
      ? `Fitting ${largest.node} needs about ${formatBytes(bytes)}, but ${formatBytes(memoryBytes)} are available (LINTEL_MEMORY_BYTES). To make it fit, ${remedy}.`
      : undefined;
  return {
    nodes,
    peakBytes: Math.round(bytes + Math.min(cacheBytes, cacheBytesOf(resources))),
    memoryBytes,
    refusal,
  };
}

export function requireRoom({ refusal }: Plan): void {
  if (refusal) throw new LintelError('limit-exceeded', refusal);
}

export function formatBytes(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB', 'TB', 'PB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${units[power]}`;
}

function fitPlanOf({ fit, inputs: [input] }: FitNode, resources: Resources): FitPlan {
  if (!input.shape || !fit.training.shape) return { bytes: 0 };
  const info = estimatorInfo(fit, input);
  const partitionRows =
    info.rows * Math.min(1, (resources.threads * PARTITION_ROWS) / Math.max(1, fit.set.rows));
  return (
    fit.step.definition.plan?.(info, resources) ?? {
      bytes: Math.round(partitionRows * bytesPerItem(info.training)),
    }
  );
}
