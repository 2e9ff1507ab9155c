import { numbersPerItem, type Shape } from '../data/shape.js';
import type { Definition, EstimatorInfo, NodeInfo } from '../definition.js';
import type { Step } from '../step.js';
import type { Fit, GraphNode } from './graph.js';

export function stepOf(node: GraphNode): Step | undefined {
  if (node.op === 'fit') return node.fit.step;
  return 'step' in node ? node.step : undefined;
}

export function nameOf(node: GraphNode): string {
  return stepOf(node)?.definition.kind ?? node.op;
}

/** The shape as the node receives it: dense, unless the node takes sparse rows. */
export function receivedShape(definition: Definition, shape: Shape): Shape {
  if (
    shape.kind !== 'vector' ||
    shape.nonZeros === undefined ||
    definition.sparse ||
    definition.role === 'expander'
  )
    return shape;
  const { nonZeros: _, ...dense } = shape;
  return dense;
}

/** `input` must have a shape. */
export function nodeInfo({ definition, params, weights }: Step, input: GraphNode): NodeInfo {
  return { params, weights, input: receivedShape(definition, input.shape as Shape) };
}

/** `input` and the fit's training node must have shapes. */
export function estimatorInfo({ step, training, set }: Fit, input: GraphNode): EstimatorInfo {
  return {
    params: step.params,
    input: receivedShape(step.definition, input.shape as Shape),
    training: receivedShape(step.definition, training.shape as Shape),
    labels: step.definition.labels.length > 0 ? set.labels : undefined,
    rows: rowsAt(training, set.rows),
  };
}

/** How many rows leave `node` when `sourceRows` enter the graph. */
export function rowsAt(node: GraphNode, sourceRows: number): number {
  if (node.op === 'input') return sourceRows;
  const [input] = node.inputs;
  const rows = rowsAt(input, sourceRows);
  return node.op === 'expand' && input.shape
    ? node.step.definition.rows(rows, nodeInfo(node.step, input))
    : rows;
}

const COST_OF_NON_NUMERIC_ITEM = 100_000;

/** Roughly the operations that `node` itself spends on one item. */
export function costOf(node: GraphNode): number {
  if (node.op === 'input' || node.op === 'gather') return 0;
  const [input] = node.inputs;
  if (!input.shape || !node.shape) return COST_OF_NON_NUMERIC_ITEM;
  const stated =
    node.op === 'fit'
      ? node.fit.training.shape && node.fit.step.definition.cost?.(estimatorInfo(node.fit, input))
      : node.step.definition.cost?.(nodeInfo(node.step, input));
  return stated ?? (valuesIn(input.shape) || COST_OF_NON_NUMERIC_ITEM) + valuesIn(node.shape);
}

export function valuesIn(shape: Shape): number {
  if (shape.kind === 'table') return shape.columns.length;
  return (shape.kind === 'vector' ? shape.nonZeros : undefined) ?? numbersPerItem(shape);
}
