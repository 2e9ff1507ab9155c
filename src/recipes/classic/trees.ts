import type { Vector } from '../../core/data/batch.js';
import type { Shape, TableShape } from '../../core/data/shape.js';
import { LintelError } from '../../core/errors.js';
import type { Pipeline } from '../../core/pipeline.js';
import { DecisionTree, decisionTreeParams } from '../../nodes/learn/trees/decision-tree.js';
import { RandomForest, randomForestParams } from '../../nodes/learn/trees/random-forest.js';
import { TableEncoder } from '../../nodes/table/index.js';
import { MaxClassifier } from '../../nodes/vector/max-classifier.js';
import { asVectors, vectorKinds } from '../as-vectors.js';
import { defineRecipe, type Recipe } from '../recipe.js';
import { selectionParams, splitSelection } from './selection.js';

interface TreeFeatures {
  readonly features: Pipeline<never, Vector>;
  readonly categorical: number[];
}

export const decisionTree: Recipe = defineRecipe({
  name: 'decision-tree',
  summary:
    'One tree of questions about single columns. Quick and easy to follow, but less accurate than a forest.',
  accepts: vectorKinds,
  params: { ...decisionTreeParams, ...selectionParams },
  build(params, { input }) {
    const { selection, learner } = splitSelection(params);
    const { features, categorical } = treeFeatures(input, learner.categorical, selection);
    return features.andThen(DecisionTree({ ...learner, categorical })).andThen(MaxClassifier());
  },
});

export const randomForest: Recipe = defineRecipe({
  name: 'random-forest',
  summary:
    'Many randomised trees that vote. Strong on tables and on columns of mixed scales, with little to tune.',
  accepts: vectorKinds,
  params: { ...randomForestParams, ...selectionParams },
  build(params, { input, seed }) {
    const { selection, learner } = splitSelection(params);
    const { features, categorical } = treeFeatures(input, learner.categorical, selection);
    return features.andThen(RandomForest({ ...learner, categorical, seed })).andThen(MaxClassifier());
  },
});

/** A tree splits a table's categories by their codes, unless a selection would move the columns. */
function treeFeatures(
  input: Shape,
  categorical: number[],
  selection: Pipeline<Vector, Vector>,
): TreeFeatures {
  const keepsAll = selection.stages.length === 0;
  if (categorical.length > 0 && (input.kind === 'table' || !keepsAll))
    throw new LintelError(
      'invalid-pipeline',
      "Leave out `categorical`: a table's categories are known already, and `select` changes the positions of columns.",
    );
  if (input.kind === 'table' && keepsAll) return codedTable(input);
  return { features: asVectors(input).andThen(selection), categorical };
}

export function codedTable({ columns }: TableShape): TreeFeatures {
  const categories = columns.filter(({ type }) => type === 'category');
  return { features: TableEncoder({ categories: 'codes' }), categorical: [...categories.keys()] };
}
