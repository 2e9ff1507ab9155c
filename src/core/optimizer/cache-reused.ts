import { cacheDefinition } from '../core-nodes.js';
import { bytesPerItem } from '../data/shape.js';
import { type GraphNode, transformNode } from '../graph/graph.js';
import { costOf, nameOf } from '../graph/node-info.js';
import { fitsOf, nodesOf, rewrite } from '../graph/walk.js';
import { createStep } from '../step.js';

// Operations that take as long as reading one byte back from memory, and from disk.
const COST_OF_CACHED_BYTE = 2;
const COST_OF_SPILLED_BYTE = 500;

export function isCache(node: GraphNode): boolean {
  return node.op === 'transform' && nameOf(node) === cacheDefinition.kind;
}

/** Caches the last node that the same two or more fits read, where that is cheaper than computing it again. */
export function cacheReused(graph: GraphNode, everyFitRepeats = false): GraphNode {
  const readers = new Map<GraphNode, Set<string>>();
  const fits = fitsOf(graph);
  for (const fit of fits) {
    for (const node of nodesOf(fit.training))
      readers.set(node, (readers.get(node) ?? new Set<string>()).add(fit.key));
  }
  const count = (node: GraphNode): number => readers.get(node)?.size ?? 0;
  const reused = new Set([...readers.keys()].filter((node) => count(node) > 1));
  for (const node of readers.keys()) {
    for (const input of node.inputs) if (count(input) === count(node)) reused.delete(input);
  }
  if (everyFitRepeats) for (const fit of fits) reused.add(fit.training);
  return rewrite(graph, (node, original) =>
    reused.has(original) && paysBack(node, COST_OF_CACHED_BYTE) ? cached(node) : node,
  );
}

/** `node` behind a cache. Unless `spill` says otherwise, the cache spills what is slower to compute than to read back. */
export function cached(node: GraphNode, spill: boolean = paysBack(node, COST_OF_SPILLED_BYTE)): GraphNode {
  return isCache(node) ? node : transformNode(createStep(cacheDefinition, { spill }), node);
}

export function dropCaches(graph: GraphNode): GraphNode {
  return rewrite(graph, (node) => (isCache(node) ? node.inputs[0] : node));
}

/** The operations for one item from the last caches to `node`. */
export function costSinceCache(node: GraphNode): number {
  return nodesOf(node, isCache).reduce((cost, before) => cost + costOf(before), 0);
}

function paysBack(node: GraphNode, costOfByte: number): boolean {
  return node.shape !== undefined && costSinceCache(node) > costOfByte * bytesPerItem(node.shape);
}
