import { defineLabelEstimator } from '../../../core/define.js';
import type { FitContext } from '../../../core/fit/fit-context.js';
import { joinNodes, type Nodes } from './flat-trees.js';
import { type Growth, growTree } from './grow-tree.js';
import {
  BINNED,
  costOfTree,
  maxDepthParam,
  modelOf,
  planTrees,
  prepareGrowth,
  treeParams,
  treeShape,
} from './tree-learner.js';

export const decisionTreeParams = { maxDepth: maxDepthParam.default(10), ...treeParams };

/** The top levels are grown a level at a time, to give the cores branches to share. */
const TOP_LEVELS = 3;

export const DecisionTree = defineLabelEstimator({
  kind: 'DecisionTree',
  summary:
    'Splits the rows again and again on the column that lowers their impurity most. Gives the class shares of a leaf.',
  input: 'vector',
  output: 'vector',
  sparse: true,
  params: decisionTreeParams,
  shape: treeShape,
  plan: (node, resources) => planTrees(node, 1, resources),
  async fit(data, context) {
    const own = {
      bootstrap: false,
      winnerTakesAll: false,
      columnsPerSplit: data.shape.width,
      rowsPerSplit: Number.MAX_SAFE_INTEGER,
    };
    const growth = await prepareGrowth(data, context, own);
    return modelOf(await growFrom(0, [undefined], growth, context), data);
  },
});

/** A subtree for each set of rows. */
async function growFrom(
  depth: number,
  rowSets: readonly (Int32Array | undefined)[],
  growth: Growth,
  context: Pick<FitContext, 'scatter' | 'progress'>,
): Promise<Nodes[]> {
  if (rowSets.length === 0) return [];
  const splitOnce = depth < TOP_LEVELS;
  context.progress(BINNED + 0.1 * depth, splitOnce ? BINNED + 0.1 * (depth + 1) : 1);
  const branches = rowSets.map((rows) => ({ seed: 0, depth, rows, splitOnce }));
  const grown = await context.scatter(growTree, branches, growth, costOfTree(growth) / (splitOnce ? 10 : 1));
  const below = await growFrom(
    depth + 1,
    grown.flatMap(({ sides }) => sides),
    growth,
    context,
  );
  return grown.map(({ nodes, sides }) => {
    if (sides.length === 0) return nodes;
    const [left, right] = below.splice(0, 2);
    return joinNodes([{ ...nodes, links: Int32Array.of(1 + left.columns.length) }, left, right]);
  });
}
