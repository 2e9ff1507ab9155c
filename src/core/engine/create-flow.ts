import type { Batch } from '../data/batch.js';
import { readPartition, type Source } from '../data/source.js';
import type { DeviceSource } from '../definition.js';
import { withAllShapes } from '../executor/trial-run.js';
import type { GraphNode } from '../graph/graph.js';
import { hashOf } from '../hash.js';
import { optimizeTransformers } from '../optimizer/optimize.js';
import type { Flow } from './engine.js';

/** `graph` must have all its shapes. */
export function createFlow(
  source: Source,
  graph: GraphNode,
  labels: Batch | undefined,
  optimize: boolean,
): Flow {
  const optimized = optimize ? optimizeTransformers(graph) : graph;
  return {
    key: hashOf(source.id, optimized.key, labels, optimize),
    source,
    graph: optimized,
    labels,
    optimize,
  };
}

export function withShapesFrom(source: Source, graph: GraphNode, device: DeviceSource): Promise<GraphNode> {
  return withAllShapes(graph, () => readPartition(source.partitions[0]), device);
}
