import { type ImageShape, numbersPerItem, type Shape } from '../../core/data/shape.js';
import type { GraphNode, TransformNode } from '../../core/graph/graph.js';
import { nameOf } from '../../core/graph/node-info.js';
import { nodesOf } from '../../core/graph/walk.js';
import { optimizeTransformers } from '../../core/optimizer/optimize.js';
import { ConvolveRectifyPool } from '../../nodes/image/tiled/convolve-rectify-pool.js';
import { TiledConvolver } from '../../nodes/image/tiled/tiled-convolver.js';
import { treeImportances } from '../../nodes/learn/trees/explain-trees.js';
import { keptFeatures } from '../../nodes/vector/selection/feature-origins.js';
import { bestColumns, rounded } from '../ranking.js';
import type { Model } from '../scorer.js';
import { columnNames, type FeatureNamer, featureNamer, withColumnName } from './feature-names.js';
import { learnerFor, learnerOf, linearWeightsOf } from './learner.js';
import type { Feature, Filters, Insights } from './types.js';

const CONVOLUTIONS = [TiledConvolver, ConvolveRectifyPool].map(({ definition }) => definition.kind);

/** Each list but the selection holds at most `limit` entries. */
export function insightsOf(model: Model, limit: number): Insights {
  const scores = model.scores().graph;
  const names = columnNames(model.input);
  const named = <F extends Feature>(features: readonly F[]): F[] =>
    features.map((feature) => withColumnName(feature, names));
  const kept = keptFeatures(model);
  const importances = importancesOf(learnerOf(scores).node, limit);
  return {
    selection:
      kept && kept.of === names?.length
        ? { ...kept, names: kept.columns.map((column) => names[column]) }
        : kept,
    importances: importances && named(importances),
    topFeatures: topFeaturesOf(scores, model.labels, limit)?.map(({ label, features }) => ({
      label,
      features: named(features),
    })),
    filters: filtersOf(scores, limit),
  };
}

function importancesOf(node: GraphNode, limit: number): Insights['importances'] {
  const importances = treeImportances(node);
  if (!importances) return undefined;
  const name =
    featureNamer(node.inputs[0]) ?? ((column: number): Feature => ({ feature: `feature ${column}` }));
  return largest(importances, name, limit).map(([feature, importance]) => ({ ...feature, importance }));
}

function topFeaturesOf(scores: GraphNode, labels: readonly string[], limit: number): Insights['topFeatures'] {
  const namers = new Map<string, FeatureNamer | undefined>();
  const found = labels.flatMap((label, column) => {
    const learner = learnerFor(scores, column);
    const linear = linearWeightsOf(learner);
    if (!linear) return [];
    const [input] = learner.node.inputs;
    if (!namers.has(input.key)) namers.set(input.key, featureNamer(input));
    const name = namers.get(input.key);
    if (!name) return [];
    const weights = new Float32Array(numbersPerItem(input.shape as Shape)).map((_, at) =>
      linear.weightOf(at),
    );
    return [
      { label, features: largest(weights, name, limit).map(([feature, weight]) => ({ ...feature, weight })) },
    ];
  });
  return found.length > 0 ? found : undefined;
}

/** The features with the largest values above 0. */
function largest(values: Float32Array, name: FeatureNamer, limit: number): [Feature, number][] {
  return bestColumns(values, 0, values.length, limit).flatMap((position): [Feature, number][] => {
    const named = values[position] > 0 && name(position);
    if (!named) return [];
    const { isPartOfCell, fragment, ...feature } = named;
    return [[feature, rounded(values[position])]];
  });
}

function filtersOf(scores: GraphNode, limit: number): Filters | undefined {
  // Random filters are not stored: the optimizer draws them from their seed.
  const node = nodesOf(optimizeTransformers(scores)).find(
    (other): other is TransformNode => other.op === 'transform' && CONVOLUTIONS.includes(nameOf(other)),
  );
  if (!node) return undefined;
  const filters = node.step.weights.filters as Float32Array;
  const size = node.step.params.patchSize as number;
  const { channels } = node.inputs[0].shape as ImageShape;
  const length = size * size * channels;
  const count = filters.length / length;
  const pixels = Array.from({ length: Math.min(count, limit) }, (_, filter) =>
    stretched(filters.subarray(filter * length, (filter + 1) * length)),
  );
  return { count, size, channels, pixels };
}

/** Zero becomes middle grey. */
function stretched(weights: Float32Array): Uint8Array {
  const reach = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0) || 1;
  return Uint8Array.from(weights, (weight) => Math.round(127.5 * (1 + weight / reach)));
}
