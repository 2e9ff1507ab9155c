import { z } from 'zod';
import type { Vector } from '../../../core/data/batch.js';
import type { Shape } from '../../../core/data/shape.js';
import type { ParamsOf } from '../../../core/define.js';
import type { EstimatorInfo, FitPlan, Resources } from '../../../core/definition.js';
import { LintelError } from '../../../core/errors.js';
import type { FitContext } from '../../../core/fit/fit-context.js';
import type { TrainingData } from '../../../core/fit/training-data.js';
import type { Pipeline } from '../../../core/pipeline.js';
import { classWeightsParam, weighClasses } from '../class-weights.js';
import { scoreShape } from '../linear-model.js';
import { findBinEdges } from './bin-edges.js';
import { type BinnedRows, binAllRows, SPARSE_DENSITY } from './binned-rows.js';
import { joinNodes, LEAF, type Nodes } from './flat-trees.js';
import type { Growth, GrowthRules } from './grow-tree.js';
import { suitsKernel } from './kernel-splitter.js';
import { TreeModel } from './tree-model.js';

// What a decision tree and a forest have in common.

export const maxDepthParam = z.int().min(1).max(1000).describe('The most questions on the way to a leaf');

export const treeParams = {
  impurity: z.enum(['gini', 'entropy']).default('gini').describe('What a split lowers'),
  maxBins: z.int().min(2).max(256).default(32).describe('The most ranges that a numeric column is cut into'),
  minLeafRows: z.int().min(1).default(1).describe('The fewest training rows in a leaf'),
  classWeights: classWeightsParam,
  categorical: z
    .array(z.int().min(0))
    .default([])
    .describe('The columns, counted from 0, whose values are category codes without an order'),
};

type TreeParams = ParamsOf<typeof treeParams> & { readonly maxDepth: number };
type Info = EstimatorInfo<TreeParams, 'vector'>;

/** The share of a fit's progress that binning takes. */
export const BINNED = 0.15;
/** A leaf and its split, as grown, joined and stored. */
const BYTES_PER_LEAF = 150;

export function treeShape({ input, params, labels }: Info): Shape {
  requireColumns(params, input.width);
  return scoreShape(labels, 'probability');
}

export function planTrees({ input, rows, params }: Info, trees: number, { threads }: Resources): FitPlan {
  const { width, nonZeros = width } = input;
  const binned = rows * (nonZeros < SPARSE_DENSITY * width ? 5 * (2 + threads) * nonZeros : 2 * width);
  const leaves = trees * Math.min(2 ** params.maxDepth, rows / (4 * params.minLeafRows));
  return {
    bytes: Math.round(binned + 40 * width + BYTES_PER_LEAF * leaves),
    remedy: `lower ${trees > 1 ? '`trees`, ' : ''}\`maxDepth\` or \`sample\`, or use fewer features`,
  };
}

/** Bins the rows. The candidates of a tuning run share them. */
export async function prepareGrowth(
  data: TrainingData<'vector'>,
  context: FitContext<TreeParams, 'vector'>,
  own: Pick<GrowthRules, 'bootstrap' | 'winnerTakesAll' | 'columnsPerSplit' | 'rowsPerSplit'>,
): Promise<Growth> {
  const { maxBins, categorical, impurity, minLeafRows, maxDepth } = context.params;
  if (data.shape.width === 0)
    throw new LintelError(
      'invalid-data',
      'A tree has no features to learn from: the nodes before it keep no column.',
    );
  const key = `bins ${data.key} ${maxBins} ${categorical}`;
  const binned = await context.memo(key, async (): Promise<BinnedRows> => {
    context.progress(0, BINNED / 3);
    const edges = await findBinEdges(data, maxBins, categorical);
    context.progress(BINNED / 3, BINNED);
    return binAllRows(data, edges);
  });
  const classWeights = weighClasses(context.params.classWeights, {
    kind: 'label',
    count: binned.labels.length,
    classes: data.classes,
    indices: binned.labels,
  });
  const usesKernel = data.isOptimized && suitsKernel(binned, { impurity, classWeights }, context.resources);
  return { binned, rules: { ...own, impurity, minLeafRows, maxDepth, classWeights, usesKernel } };
}

/** Roughly the operations that growing one tree takes. */
export function costOfTree({ binned: { labels, bins, zeroBins, sparse }, rules }: Growth): number {
  const depth = Math.min(rules.maxDepth, Math.log2(labels.length));
  return 10 * depth * bins.length * (sparse ? 1 : Math.min(1, rules.columnsPerSplit / zeroBins.length));
}

export function modelOf(trees: readonly Nodes[], data: TrainingData<'vector'>): Pipeline<Vector, Vector> {
  const { gains: _, ...nodes } = joinNodes(trees);
  return TreeModel(
    { classes: data.classes },
    {
      ...nodes,
      treeSizes: Int32Array.from(trees, (tree) => tree.columns.length),
      importances: importancesOf(trees, data.shape.width),
    },
  );
}

/** Every tree that gains anything counts the same. */
function importancesOf(trees: readonly Nodes[], width: number): Float32Array {
  const sums = new Float64Array(width);
  let counted = 0;
  for (const { columns, gains } of trees) {
    const total = gains.reduce((sum, gain) => sum + gain, 0);
    if (total === 0) continue;
    counted++;
    for (let node = 0; node < columns.length; node++)
      if (columns[node] !== LEAF) sums[columns[node]] += gains[node] / total;
  }
  return Float32Array.from(sums, (sum) => sum / Math.max(1, counted));
}

function requireColumns({ categorical }: TreeParams, width: number): void {
  const outside = categorical.find((column) => column >= width);
  if (outside !== undefined)
    throw new Error(`\`categorical\` names column ${outside}, but the last is ${width - 1}`);
}
