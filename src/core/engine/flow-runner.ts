import { pickRows } from '../data/arrays.js';
import type { Batch } from '../data/batch.js';
import { pickBatch, sliceBatch } from '../data/rows.js';
import { readPartition, rowsIn } from '../data/source.js';
import type { DeviceSource } from '../definition.js';
import { Executor } from '../executor/executor.js';
import type { ExpandNode, GraphNode, TransformNode } from '../graph/graph.js';
import { nodeInfo, rowsAt } from '../graph/node-info.js';
import { nodesOf } from '../graph/walk.js';
import { isCache } from '../optimizer/cache-reused.js';
import { optimizeKernels } from '../optimizer/optimize.js';
import type { Flow } from './engine.js';
import type { RowCache, Rows } from './row-cache.js';
import type { Part } from './task.js';

export function cacheKey(flow: Flow, cache: GraphNode): string {
  return `${flow.source.id}/${cache.inputs[0].key}`;
}

export function cacheKeysOf(flow: Flow): string[] {
  return nodesOf(flow.graph)
    .filter(isCache)
    .map((cache) => cacheKey(flow, cache));
}

/** Caches and expanders take whole partitions; an executor runs the nodes between them. */
function takesWholePartition(node: GraphNode): boolean {
  return node.op === 'input' || node.op === 'expand' || isCache(node);
}

/** Computes the partitions of one flow in this thread. */
export class FlowRunner {
  private readonly graph: GraphNode;
  private readonly cacheKeys: Map<GraphNode, string>;
  private readonly executors = new Map<GraphNode, Promise<Executor>>();
  private readonly starts: number[] = [0];

  constructor(
    private readonly flow: Flow,
    private readonly cache: RowCache,
    private readonly device: DeviceSource,
  ) {
    this.graph = flow.optimize ? optimizeKernels(flow.graph) : flow.graph;
    // Fusing changes the nodes' keys, but not the order of the caches.
    const keys = cacheKeysOf(flow);
    this.cacheKeys = new Map(
      nodesOf(this.graph)
        .filter(isCache)
        .map((cache, index) => [cache, keys[index]]),
    );
    for (const { rows } of flow.source.partitions)
      this.starts.push(this.starts[this.starts.length - 1] + rows);
  }

  async part(index: number): Promise<Part> {
    const { batch, origin } = await this.rowsOf(this.graph, index, new Map());
    const labels =
      this.flow.labels && sliceBatch(this.flow.labels, this.starts[index], this.starts[index + 1]);
    return { batch, labels: (labels && origin ? pickBatch(labels, origin) : labels) as Batch, index };
  }

  async dispose(): Promise<void> {
    await Promise.allSettled(
      [...this.executors.values()].map(async (executor) => (await executor).dispose()),
    );
  }

  private async rowsOf(node: GraphNode, index: number, known: Map<GraphNode, Rows>): Promise<Rows> {
    const rows = known.get(node) ?? (await this.compute(node, index, known));
    known.set(node, rows);
    return rows;
  }

  private async compute(node: GraphNode, index: number, known: Map<GraphNode, Rows>): Promise<Rows> {
    if (node.op === 'input') return { batch: await readPartition(this.flow.source.partitions[index]) };
    if (node.op === 'expand')
      return this.expand(node, index, await this.rowsOf(node.inputs[0], index, known));
    if (isCache(node)) return this.throughCache(node as TransformNode, index, known);
    if (!this.executors.has(node))
      this.executors.set(node, Executor.compile(node, this.device, takesWholePartition));
    const executor = (await this.executors.get(node)) as Executor;
    const inputs: Rows[] = [];
    for (const leaf of executor.leaves) inputs.push(await this.rowsOf(leaf, index, known));
    if (inputs[0].batch.count === 0) return inputs[0];
    return { batch: await executor.run(...inputs.map((rows) => rows.batch)), origin: inputs[0].origin };
  }

  private async throughCache(node: TransformNode, index: number, known: Map<GraphNode, Rows>): Promise<Rows> {
    const key = this.cacheKeys.get(node) as string;
    const cached = await this.cache.get(key, index);
    if (cached) return cached;
    const isCostly = node.step.params.spill === true;
    const shelf = isCostly ? this.flow.shelf : undefined;
    const shelved = await shelf?.get(key, index);
    const rows = shelved ?? (await this.rowsOf(node.inputs[0], index, known));
    if (!shelved) await shelf?.put(key, index, rows);
    await this.cache.put(key, index, rows, isCostly);
    return rows;
  }

  private expand({ step, inputs: [input] }: ExpandNode, index: number, rows: Rows): Rows {
    if (rows.batch.count === 0) return rows;
    const sourceRows = rowsIn(this.flow.source);
    const total = rowsAt(input, sourceRows);
    const position = {
      partition: index,
      start: Math.round(this.starts[index] * (total / sourceRows)),
      total,
    };
    const { batch, origin } = step.definition.expand(rows.batch, nodeInfo(step, input), position);
    return { batch, origin: rows.origin ? pickRows(rows.origin, 1, origin) : origin };
  }
}
