import { z } from 'zod';
import { defineLabelEstimator } from '../../../core/define.js';
import { deriveSeed } from '../../../core/random.js';
import { growTree } from './grow-tree.js';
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

const SUBSET_SIZES = {
  sqrt: Math.sqrt,
  log2: Math.log2,
  third: (width: number): number => width / 3,
  all: (width: number): number => width,
};

/** A sample must hold several smallest leaves, or it would allow only cuts near its middle. */
const LEAVES_IN_SAMPLE = 16;

export const randomForestParams = {
  trees: z.int().min(1).max(10_000).default(100).describe('More are slower and a little more accurate'),
  maxDepth: maxDepthParam.default(30),
  featureSubset: z
    .union(
      [z.enum(['sqrt', 'log2', 'third', 'all']), z.number().gt(0).max(1)],
      'must be "sqrt", "log2", "third", "all" or a share up to 1',
    )
    .default('sqrt')
    .describe('How many of the columns each split draws from: a rule, or a share'),
  splitRows: z
    .int()
    .min(32)
    .default(128)
    .describe(
      'A node with more rows chooses its split on a sample of about this many, or on more if that shows no clear one',
    ),
  vote: z
    .enum(['shares', 'majority'])
    .default('shares')
    .describe("A tree's vote is spread by the class shares of its leaf, or goes to the leaf's majority"),
  ...treeParams,
};

export const RandomForest = defineLabelEstimator({
  kind: 'RandomForest',
  summary:
    "Trees grown on rows drawn with replacement, each split on a random subset of the columns. Gives each class's share of their votes.",
  input: 'vector',
  output: 'vector',
  sparse: true,
  params: { ...randomForestParams, seed: z.int().default(0).describe('Seeds the draws of rows and columns') },
  shape: treeShape,
  plan: (node, resources) => planTrees(node, node.params.trees, resources),
  async fit(data, context) {
    const { trees, featureSubset, splitRows, minLeafRows, vote, seed } = context.params;
    const { width } = data.shape;
    const subset =
      typeof featureSubset === 'number' ? featureSubset * width : SUBSET_SIZES[featureSubset](width);
    const growth = await prepareGrowth(data, context, {
      bootstrap: true,
      winnerTakesAll: vote === 'majority',
      columnsPerSplit: Math.max(1, Math.round(subset)),
      rowsPerSplit: Math.max(splitRows, LEAVES_IN_SAMPLE * minLeafRows),
    });
    context.progress(BINNED, 1);
    const roots = Array.from({ length: trees }, (_, tree) => ({ seed: deriveSeed(seed, tree), depth: 0 }));
    const grown = await context.scatter(growTree, roots, growth, trees * costOfTree(growth));
    return modelOf(
      grown.map(({ nodes }) => nodes),
      data,
    );
  },
});
