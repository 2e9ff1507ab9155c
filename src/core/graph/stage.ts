import type { Dataset } from '../dataset.js';
import type { EstimatorDefinition, ExpanderDefinition, TransformerDefinition } from '../definition.js';
import type { Step } from '../step.js';
import type { GraphNode } from './graph.js';

/** The data of `andThen(estimator, data, labels)`. */
export interface Binding {
  readonly data: Dataset<unknown>;
  readonly labels?: Dataset<unknown>;
  /** The stages that lead from `data` to the estimator. */
  readonly prefix: readonly Stage[];
}

export interface FitStage {
  readonly type: 'fit';
  readonly step: Step<EstimatorDefinition>;
  /** Stages that only the training rows pass through. */
  readonly fitOn: readonly Stage[];
  /** Without it, the estimator learns from the data given to `fit()`. */
  readonly binding?: Binding;
}

/** A pipeline as its author wrote it. `lower` turns it into a graph. */
export type Stage =
  | { readonly type: 'transform'; readonly step: Step<TransformerDefinition> }
  | { readonly type: 'expand'; readonly step: Step<ExpanderDefinition> }
  | { readonly type: 'gather'; readonly branches: readonly (readonly Stage[])[] }
  | { readonly type: 'fitted'; readonly graph: GraphNode }
  | FitStage;

/** Gives `data` to each estimator in `stages` that has none. */
export function bindStages(stages: readonly Stage[], binding: Binding): Stage[] {
  const bound: Stage[] = [];
  for (const stage of stages) {
    const here = { ...binding, prefix: [...binding.prefix, ...bound] };
    if (stage.type === 'gather')
      bound.push({ ...stage, branches: stage.branches.map((branch) => bindStages(branch, here)) });
    else bound.push(stage.type === 'fit' && !stage.binding ? { ...stage, binding: here } : stage);
  }
  return bound;
}

/** The bound data that enters at the start of `stages`, if there is any. */
export function dataAtStart(stages: readonly Stage[], depth = 0): Dataset<unknown> | undefined {
  for (const [index, stage] of stages.entries()) {
    if (stage.type === 'fit' && stage.binding?.prefix.length === depth + index) return stage.binding.data;
    if (stage.type !== 'gather') continue;
    const data = stage.branches.map((branch) => dataAtStart(branch, depth + index)).find(Boolean);
    if (data) return data;
  }
  return undefined;
}
