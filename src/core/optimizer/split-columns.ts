import { selectColumnsDefinition } from '../core-nodes.js';
import { concatArrays, range } from '../data/arrays.js';
import { numbersPerItem, type Shape } from '../data/shape.js';
import type { TransformerDefinition } from '../definition.js';
import { type GraphNode, gatherNode, type TransformNode, transformNode } from '../graph/graph.js';
import { nodeInfo } from '../graph/node-info.js';
import { createStep, type Step } from '../step.js';
import { cached, isCache } from './cache-reused.js';

/** A graph that computes only the `columns` of a wider one. */
export interface ColumnBlock {
  readonly graph: GraphNode;
  readonly columns: Int32Array;
}

/** Cuts a graph of vectors into blocks. Where its nodes allow, a block does only its own share of the work. */
export function splitColumns(graph: GraphNode, maxWidth: number): ColumnBlock[] {
  const pieces = piecesOf(graph, maxWidth);
  return pieces.flatMap((piece) => (piece.columns.length > maxWidth ? slices(piece, maxWidth) : [piece]));
}

function piecesOf(node: GraphNode, maxWidth: number): ColumnBlock[] {
  const whole = [{ graph: node, columns: range(widthOf(node)) }];
  if (widthOf(node) <= maxWidth || node.op !== 'transform') return whole;
  const { definition } = node.step;
  const [input] = node.inputs;
  if (definition.split) {
    return definition.split(nodeInfo(node.step, input), maxWidth).map(({ into, columns }) => ({
      graph: transformNode(into.step as Step<TransformerDefinition>, input),
      columns,
    }));
  }
  if (definition.columns === 'joined' && input.op === 'gather') return branchPieces(node, maxWidth);
  if (definition.columns !== 'each') return whole;
  const pieces = piecesOf(input, maxWidth);
  if (pieces.length === 1) return whole;
  return isCache(node)
    ? pieces
    : pieces.map((piece) => ({ ...piece, graph: transformNode(node.step, piece.graph) }));
}

function branchPieces(join: TransformNode, maxWidth: number): ColumnBlock[] {
  const groups: ColumnBlock[][] = [];
  let offset = 0;
  let room = 0;
  for (const branch of join.inputs[0].inputs) {
    for (const { graph, columns } of piecesOf(branch, maxWidth)) {
      if (columns.length > room) {
        groups.push([]);
        room = maxWidth;
      }
      groups[groups.length - 1].push({ graph, columns: columns.map((column) => column + offset) });
      room -= columns.length;
    }
    offset += widthOf(branch);
  }
  return groups.map((group) => ({
    graph: transformNode(join.step, gatherNode(group.map((piece) => piece.graph))),
    columns: concatArrays(group.map((piece) => piece.columns)),
  }));
}

function slices({ graph, columns }: ColumnBlock, maxWidth: number): ColumnBlock[] {
  const positions = range(columns.length);
  const whole = cached(graph);
  return Array.from({ length: Math.ceil(columns.length / maxWidth) }, (_, block) => {
    const [start, end] = [block * maxWidth, (block + 1) * maxWidth];
    const step = createStep(selectColumnsDefinition, {}, { columns: positions.slice(start, end) });
    return { graph: transformNode(step, whole), columns: columns.slice(start, end) };
  });
}

function widthOf(node: GraphNode): number {
  return numbersPerItem(node.shape as Shape);
}
