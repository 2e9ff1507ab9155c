import type { GraphNode } from '../graph/graph.js';
import { rewrite } from '../graph/walk.js';

/** Makes equal sub-graphs one, so that a shared featurizer runs once. */
export function mergeEqual(graph: GraphNode): GraphNode {
  const first = new Map<string, GraphNode>();
  return rewrite(graph, (node) => {
    if (!first.has(node.key)) first.set(node.key, node);
    return first.get(node.key) as GraphNode;
  });
}
