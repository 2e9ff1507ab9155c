import type { VectorBatch } from '../../core/data/batch.js';
import { toDense, toSparse } from '../../core/data/sparse.js';
import type { GraphNode } from '../../core/graph/graph.js';
import { pathContributions, treeImportances } from '../../nodes/learn/trees/explain-trees.js';
import type { FeatureNamer } from './feature-names.js';
import { sumIntoWords } from './fragments.js';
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

/** Adds up the terms that come from one part of the input. `textOf` gives the row's text at a node. */
export async function explainTerms(
  { method, baseline, terms }: Terms,
  name: FeatureNamer,
  textOf: (node: GraphNode) => Promise<string>,
): Promise<Explanation> {
  const parts = new Map<string, Contribution>();
  const add = (feature: string, value: number, column?: Contribution['column']): void => {
    const key = JSON.stringify([feature, column]);
    parts.set(key, { feature, column, contribution: value + (parts.get(key)?.contribution ?? 0) });
  };
  const fragments = new Map<GraphNode, Map<string, number>>();
  let constant = baseline;
  let score = baseline;
  for (const [column, value] of terms) {
    if (value === 0) continue;
    score += value;
    const named = name(column);
    if (!named) constant += value;
    else if (named.fragment) {
      const { run, of } = named.fragment;
      const runs = fragments.get(of) ?? new Map<string, number>();
      fragments.set(of, runs.set(run, value + (runs.get(run) ?? 0)));
    } else add(named.isPartOfCell ? String(named.column) : named.feature, value, named.column);
  }
  for (const [node, runs] of fragments)
    for (const [word, value] of sumIntoWords(runs, await textOf(node))) add(word, value);
  return { method, score, baseline: constant, contributions: [...parts.values()] };
}
