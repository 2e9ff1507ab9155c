import { type ImageShape, type InputDescription, numbersPerItem, type Shape } from '../../core/data/shape.js';
import type { GraphNode, TransformNode } from '../../core/graph/graph.js';
import { nameOf } from '../../core/graph/node-info.js';
import { hintsOf } from '../../loaders/hints.js';
import { type EncodedColumn, widthOf } from '../../nodes/table/column-encoders.js';
import { tableFeatureNames } from '../../nodes/table/table-features.js';
import { columnOrigins } from '../../nodes/vector/selection/feature-origins.js';
import { fragmentedText, showFragment } from './fragments.js';
import type { Feature } from './types.js';

export interface NamedFeature extends Feature {
  /** Set for the features that only encode a table's cell, such as `plan=pro`: together they are that column. */
  readonly isPartOfCell?: boolean;
  /** Set for a run of characters: the run itself, and the node whose text it was cut from. */
  readonly fragment?: { readonly run: string; readonly of: GraphNode };
}

/** Undefined for a column of constants. */
export type FeatureNamer = (column: number) => NamedFeature | undefined;

/** Names a fitted node's output columns by the parts of the input. Undefined when they mix those parts, as an FFT does. */
export function featureNamer(node: GraphNode): FeatureNamer | undefined {
  const { source, columns } = columnOrigins(node);
  const name = sourceNamer(source);
  return name && columns ? (column) => name(columns[column]) : name;
}

export function vectorColumn(column: number): Feature {
  return { feature: `column ${column}`, column };
}

/** The names of a vector's columns, when its training file had a header. */
export function columnNames(input: InputDescription | undefined): readonly string[] | undefined {
  return input?.shape.kind === 'vector' ? hintsOf(input).columns : undefined;
}

export function withColumnName<F extends Feature>(feature: F, names: readonly string[] | undefined): F {
  const name = typeof feature.column === 'number' ? names?.[feature.column] : undefined;
  return name === undefined ? feature : { ...feature, feature: name, column: name };
}

function sourceNamer(node: GraphNode): FeatureNamer | undefined {
  const [input] = node.inputs;
  switch (nameOf(node)) {
    case 'input':
      return node.shape?.kind === 'image' ? pixelNamer(node.shape) : vectorColumn;
    case 'GrayScaler':
      return input.op === 'input' ? pixelNamer(node.shape as ImageShape) : undefined;
    case 'Vocabulary':
      return termNamer(node as TransformNode);
    case 'TableFeatures':
      return tableNamer(node as TransformNode);
    case 'InterceptAdder':
      return joinedNamer([input]);
    case 'VectorCombiner':
      return input.op === 'gather' ? joinedNamer(input.inputs) : undefined;
    default:
      return undefined;
  }
}

function termNamer(node: TransformNode): FeatureNamer {
  const terms = node.step.weights.terms as readonly string[];
  const of = fragmentedText(node);
  if (!of) return (column) => ({ feature: terms[column] });
  return (column) => ({ feature: showFragment(terms[column]), fragment: { run: terms[column], of } });
}

function pixelNamer({ width, channels }: ImageShape): FeatureNamer {
  return (column) => {
    const pixel = Math.floor(column / channels);
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    const channel = channels > 1 ? `, channel ${column % channels}` : '';
    return { feature: `x ${x}, y ${y}${channel}`, region: { x, y, width: 1, height: 1 } };
  };
}

function tableNamer(node: TransformNode): FeatureNamer {
  const names = tableFeatureNames(node) as string[];
  const columns = node.step.params.columns as (Pick<EncodedColumn, 'name' | 'encoding'> & {
    terms: number;
  })[];
  const owners = columns.flatMap((column) => {
    const width = widthOf({ ...column, terms: new Array(column.terms), factors: new Float64Array() });
    return new Array<typeof column>(width).fill(column);
  });
  return (column) => ({
    feature: names[column],
    column: owners[column].name,
    isPartOfCell: owners[column].encoding !== 'words',
  });
}

/** The columns of `parts`, end to end. Any after them are constants. */
function joinedNamer(parts: readonly GraphNode[]): FeatureNamer | undefined {
  const namers = parts.map(featureNamer);
  if (namers.includes(undefined)) return undefined;
  const widths = parts.map(({ shape }) => numbersPerItem(shape as Shape));
  return (column) => {
    let rest = column;
    for (const [part, width] of widths.entries()) {
      if (rest < width) return namers[part]?.(rest);
      rest -= width;
    }
    return undefined;
  };
}
