import type { GraphNode } from '../../../core/graph/graph.js';
import { childOf, LEAF, startsOf, type Trees } from './flat-trees.js';
import { TreeModel } from './tree-model.js';

export interface PathContributions {
  /** The class's score before any question is asked. With the contributions it adds up to the row's score. */
  readonly baseline: number;
  /** One for each input column. */
  readonly contributions: Float64Array;
}

/** Each input column's share of the fall in impurity. Undefined unless `node` is a fitted tree or forest. */
export function treeImportances(node: GraphNode): Float32Array | undefined {
  return treesOf(node)?.importances;
}

/** Credits each split on a row's paths with the change that it makes to one class's score. `row` is the node's input. */
export function pathContributions(node: GraphNode, row: Float32Array, classIndex: number): PathContributions {
  const trees = treesOf(node) as Trees;
  const { columns, treeSizes } = trees;
  const starts = startsOf(trees);
  const contributions = new Float64Array(row.length);
  let baseline = 0;
  for (let tree = 0, root = 0; tree < treeSizes.length; root += treeSizes[tree++]) {
    const shareAt = sharesOf(trees, starts, root, treeSizes[tree], classIndex);
    baseline += shareAt(root) / treeSizes.length;
    for (let split = root; columns[split] !== LEAF; ) {
      const child = childOf(trees, starts, split, row[columns[split]]);
      contributions[columns[split]] += (shareAt(child) - shareAt(split)) / treeSizes.length;
      split = child;
    }
  }
  return { baseline, contributions };
}

function treesOf(node: GraphNode): Trees | undefined {
  const isTrees = node.op === 'transform' && node.step.definition.kind === TreeModel.definition.kind;
  return isTrees ? (node.step.weights as Trees) : undefined;
}

/** The class's share of the weight below each node of one tree. */
function sharesOf(
  { columns, links, sizes, classes, masses }: Trees,
  starts: Int32Array,
  root: number,
  size: number,
  classIndex: number,
): (node: number) => number {
  const own = new Float64Array(size);
  const all = new Float64Array(size);
  for (let place = size - 1; place >= 0; place--) {
    const node = root + place;
    if (columns[node] !== LEAF) {
      own[place] = own[place + 1] + own[place + links[node]];
      all[place] = all[place + 1] + all[place + links[node]];
      continue;
    }
    for (let entry = starts[node]; entry < starts[node] + sizes[node]; entry++) {
      all[place] += masses[entry];
      if (classes[entry] === classIndex) own[place] += masses[entry];
    }
  }
  return (node: number): number => own[node - root] / all[node - root];
}
