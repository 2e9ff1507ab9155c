import type { VectorShape } from '../../../core/data/shape.js';
import type { GraphNode } from '../../../core/graph/graph.js';
import { nameOf } from '../../../core/graph/node-info.js';
import { nodesOf } from '../../../core/graph/walk.js';
import { tableFeatureNames } from '../../table/table-features.js';
import { NormalizeRows } from '../normalize-rows.js';
import { ScaleColumns } from '../scale-columns.js';
import { SelectColumns } from '../select-columns.js';

export interface ColumnOrigins {
  /** The node that made the columns. Those after it only selected or rescaled them. */
  readonly source: GraphNode;
  /** For each column, its position in the output of `source`. Undefined where it is the same. */
  readonly columns?: Int32Array;
}

export interface KeptFeatures {
  /** How many features there were. */
  readonly of: number;
  /** The positions of the kept ones among them, counted from 0. */
  readonly columns: readonly number[];
  /** Their names, when they come from a table. */
  readonly names?: readonly string[];
}

const RESCALERS = [ScaleColumns, NormalizeRows].map(({ definition }) => definition.kind);

/** Where the output columns of a fitted node come from. */
export function columnOrigins(node: GraphNode): ColumnOrigins {
  if (node.op !== 'transform') return { source: node };
  const [input] = node.inputs;
  if (node.step.definition.columns === 'each' || RESCALERS.includes(nameOf(node)))
    return columnOrigins(input);
  if (!isSelection(node)) return { source: node };
  const kept = node.step.weights.columns as Int32Array;
  const { source, columns } = columnOrigins(input);
  return { source, columns: columns ? kept.map((column) => columns[column]) : kept };
}

/** The names of a fitted node's output columns, when they come from a table. */
export function featureNames(node: GraphNode): string[] | undefined {
  const { source, columns } = columnOrigins(node);
  const names = tableFeatureNames(source);
  return names && columns ? Array.from(columns, (column) => names[column]) : names;
}

/** The features that are left after a fitted pipeline's last selection. Undefined when it has none. */
export function keptFeatures({ graph }: { readonly graph: GraphNode }): KeptFeatures | undefined {
  const last = nodesOf(graph).findLast(isSelection);
  if (!last) return undefined;
  const { source, columns = [] } = columnOrigins(last);
  const names = featureNames(last);
  return { of: (source.shape as VectorShape).width, columns: Array.from(columns), ...(names && { names }) };
}

function isSelection(node: GraphNode): boolean {
  return nameOf(node) === SelectColumns.definition.kind;
}
