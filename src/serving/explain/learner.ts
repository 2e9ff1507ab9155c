import type { VectorShape } from '../../core/data/shape.js';
import type { GraphNode, TransformNode } from '../../core/graph/graph.js';
import { nameOf } from '../../core/graph/node-info.js';
import type { LinearWeights } from '../../nodes/learn/linear-model.js';

/** These keep the meaning of each score, and only change its scale. */
const RESCALERS = ['Softmax', 'Calibration', 'Identity', 'Cache'];

/** The node that makes the scores that are explained. */
export interface Learner {
  readonly node: GraphNode;
  /** A softmax ignores what all margins share, so under one a margin counts from the mean of all labels'. */
  readonly isCentred: boolean;
}

export function learnerOf(scores: GraphNode): Learner {
  let node = scores;
  while (RESCALERS.includes(nameOf(node))) [node] = node.inputs;
  const isProbability = ({ shape }: GraphNode): boolean => (shape as VectorShape).scores === 'probability';
  return { node, isCentred: isProbability(scores) && !isProbability(node) };
}

/** The learner behind one label's score, and its own column for it. One-vs-all has a learner for each label. */
export function learnerFor(scores: GraphNode, column: number): Learner & { readonly column: number } {
  const learner = learnerOf(scores);
  const { node } = learner;
  if (nameOf(node) !== 'JoinClassScores') return { ...learner, column };
  const classOfBranch = (node as TransformNode).step.weights.classOfBranch as Int32Array;
  const branch =
    node.inputs[0].op === 'gather' ? node.inputs[0].inputs[classOfBranch.indexOf(column)] : undefined;
  return branch ? learnerFor(branch, 1) : { ...learner, column };
}

/** Entry `column` of the row of `width` values at `start`, less the row's mean if `isCentred`. */
export function valueFor(
  values: Float32Array,
  start: number,
  width: number,
  { column, isCentred }: { readonly column: number; readonly isCentred: boolean },
): number {
  let sum = 0;
  if (isCentred) for (let entry = start; entry < start + width; entry++) sum += values[entry];
  return values[start + column] - sum / width;
}

/** One label's weights. Undefined unless its learner is linear. */
export function linearWeightsOf(
  learner: ReturnType<typeof learnerFor>,
): { readonly bias: number; weightOf(feature: number): number } | undefined {
  if (nameOf(learner.node) !== 'LinearModel') return undefined;
  const { matrix, bias } = (learner.node as TransformNode).step.weights as unknown as LinearWeights;
  return {
    bias: valueFor(bias, 0, bias.length, learner),
    weightOf: (feature: number): number => valueFor(matrix, feature * bias.length, bias.length, learner),
  };
}
