import type { Shape } from '../data/shape.js';
import type { EstimatorDefinition, ExpanderDefinition, TransformerDefinition } from '../definition.js';
import type { TrainingSet } from '../fit/training-set.js';
import { hashOf } from '../hash.js';
import type { Step } from '../step.js';
import { fitShape, outputShape } from './shapes.js';

interface Located {
  readonly inputs: readonly GraphNode[];
  /** Undefined until a trial run has found it. */
  readonly shape: Shape | undefined;
  /** Equal for nodes that compute the same thing. */
  readonly key: string;
}

export interface InputNode extends Located {
  readonly op: 'input';
}

export interface GatherNode extends Located {
  readonly op: 'gather';
}

export interface TransformNode extends Located {
  readonly op: 'transform';
  readonly step: Step<TransformerDefinition>;
  /** The shape that a trial run found, for a node that does not state its own. */
  readonly observed?: Shape;
}

export interface ExpandNode extends Located {
  readonly op: 'expand';
  readonly step: Step<ExpanderDefinition>;
}

/** An estimator, and what it learns from: the rows of `set` once they have passed through `training`. */
export interface Fit {
  readonly step: Step<EstimatorDefinition>;
  readonly training: GraphNode;
  readonly set: TrainingSet;
  readonly key: string;
}

/** Applies the result of `fit` to its input. */
export interface FitNode extends Located {
  readonly op: 'fit';
  readonly fit: Fit;
}

/** A graph is its output node. Nodes are immutable, and are checked when they are made. */
export type GraphNode = InputNode | GatherNode | TransformNode | ExpandNode | FitNode;

export function inputNode(shape: Shape | undefined): InputNode {
  return Object.freeze({ op: 'input', inputs: [], shape, key: hashOf('input', shape) });
}

export function gatherNode(inputs: readonly GraphNode[]): GatherNode {
  const parts = inputs.flatMap((input) => input.shape ?? []);
  const shape: Shape | undefined = parts.length === inputs.length ? { kind: 'list', parts } : undefined;
  return Object.freeze({
    op: 'gather',
    inputs,
    shape,
    key: hashOf(
      'gather',
      inputs.map((input) => input.key),
    ),
  });
}

export function transformNode(
  step: Step<TransformerDefinition>,
  input: GraphNode,
  observed?: Shape,
): TransformNode {
  const shape = outputShape(step, input) ?? observed;
  return Object.freeze({
    op: 'transform',
    step,
    inputs: [input],
    observed,
    shape,
    key: hashOf(step.key, input.key),
  });
}

export function expandNode(step: Step<ExpanderDefinition>, input: GraphNode): ExpandNode {
  return Object.freeze({
    op: 'expand',
    step,
    inputs: [input],
    shape: outputShape(step, input),
    key: hashOf(step.key, input.key),
  });
}

export function createFit(step: Step<EstimatorDefinition>, training: GraphNode, set: TrainingSet): Fit {
  return Object.freeze({ step, training, set, key: hashOf(step.key, training.key, set.key) });
}

export function fitNode(fit: Fit, input: GraphNode): FitNode {
  return Object.freeze({
    op: 'fit',
    fit,
    inputs: [input],
    shape: fitShape(fit, input),
    key: hashOf(fit.key, input.key),
  });
}

/** The same node on other inputs. */
export function withInputs(node: GraphNode, inputs: readonly GraphNode[]): GraphNode {
  if (inputs.every((input, index) => input === node.inputs[index])) return node;
  switch (node.op) {
    case 'input':
      return node;
    case 'gather':
      return gatherNode(inputs);
    case 'transform':
      return transformNode(node.step, inputs[0], node.observed);
    case 'expand':
      return expandNode(node.step, inputs[0]);
    case 'fit':
      return fitNode(node.fit, inputs[0]);
  }
}
