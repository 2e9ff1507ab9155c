import { identityDefinition, pickBranchDefinition } from '../core-nodes.js';
import type { GraphNode } from '../graph/graph.js';
import { nameOf } from '../graph/node-info.js';
import { rewrite } from '../graph/walk.js';

/** Drops nodes that do nothing, and the branches of a gather that nothing reads, with their fits. */
export function dropUnused(graph: GraphNode): GraphNode {
  return rewrite(graph, (node) => {
    if (node.op !== 'transform') return node;
    const [input] = node.inputs;
    if (nameOf(node) === identityDefinition.kind) return input;
    const picksBranch = nameOf(node) === pickBranchDefinition.kind && input.op === 'gather';
    return picksBranch ? (input.inputs[node.step.params.index as number] ?? node) : node;
  });
}
