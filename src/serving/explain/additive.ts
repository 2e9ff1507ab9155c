import type { VectorBatch } from '../../core/data/batch.js';
import { toDense, toSparse } from '../../core/data/sparse.js';
import { pathContributions, treeImportances } from '../../nodes/learn/trees/explain-trees.js';
import type { FeatureNamer } from './feature-names.js';
import { type learnerFor, linearWeightsOf } from './learner.js';
import type { Contribution, Explanation } from './types.js';

/** A score as a sum over the learner's input columns. */
interface Terms {
  readonly method: Explanation['method'];
  readonly baseline: number;
  readonly terms: Iterable<readonly [column: number, value: number]>;
}

/** For a linear model or trees: what splits one row's score into terms. */
export function splitterOf(
  learner: ReturnType<typeof learnerFor>,
): ((row: VectorBatch) => Terms) | undefined {
  const linear = linearWeightsOf(learner);
  if (linear) {
    return (row) => {
      const { indices, values } = toSparse(row);
      const terms = Array.from(
        indices,
        (column, entry) => [column, values[entry] * linear.weightOf(column)] as const,
      );
      return { method: 'linear', baseline: linear.bias, terms };
    };
  }
  if (!treeImportances(learner.node)) return undefined;
  return (row) => {
    const { baseline, contributions } = pathContributions(learner.node, toDense(row).data, learner.column);
    return { method: 'paths', baseline, terms: contributions.entries() };
  };
}

/** Adds up the terms that come from one part of the input. */
export function explainTerms({ method, baseline, terms }: Terms, name: FeatureNamer): Explanation {
  const parts = new Map<string, Contribution>();
  let constant = baseline;
  let score = baseline;
  for (const [column, value] of terms) {
    if (value === 0) continue;
    score += value;
    const named = name(column);
    if (!named) {
      constant += value;
      continue;
    }
    const feature = named.isPartOfCell ? String(named.column) : named.feature;
    const key = JSON.stringify([feature, named.column]);
    parts.set(key, {
      feature,
      column: named.column,
      contribution: value + (parts.get(key)?.contribution ?? 0),
    });
  }
  return { method, score, baseline: constant, contributions: [...parts.values()] };
}
