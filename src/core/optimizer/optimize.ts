import type { GraphNode } from '../graph/graph.js';
import { cacheReused } from './cache-reused.js';
import { dropUnused } from './drop-unused.js';
import { fuseItems, fuseTensors } from './fuse-chains.js';
import { fuseEstimators, fuseTransformers } from './fuse-declared.js';
import { mergeEqual } from './merge-equal.js';

/** For a graph with estimators. Transformers stay plain, as they are what a saved model holds. */
export function optimizeFits(graph: GraphNode, everyFitRepeats = false): GraphNode {
  return cacheReused(fuseEstimators(mergeEqual(dropUnused(graph))), everyFitRepeats);
}

/** For a fitted graph. The result has only catalogued nodes, so it can be sent to a thread. */
export function optimizeTransformers(graph: GraphNode): GraphNode {
  return fuseTransformers(mergeEqual(dropUnused(graph)));
}

/** The last rules, run where the graph is executed. */
export function optimizeKernels(graph: GraphNode): GraphNode {
  return fuseItems(fuseTensors(graph));
}
