import { z } from 'zod';
import { concatArrays } from '../../core/data/arrays.js';
import type { TableBatch, TableRow, Vector, VectorBatch } from '../../core/data/batch.js';
import type { TableShape, VectorShape } from '../../core/data/shape.js';
import { SparseBuilder, toDense } from '../../core/data/sparse.js';
import { defineTransformer, type ParamsOf } from '../../core/define.js';
import type { GraphNode } from '../../core/graph/graph.js';
import type { Pipeline } from '../../core/pipeline.js';
import { expectLength, type WeightsOf } from '../../core/step.js';
import { type EncodedColumn, encoderOf, encodings, namesOf, widthOf } from './column-encoders.js';

const params = {
  columns: z
    .array(z.strictObject({ name: z.string(), encoding: z.enum(encodings), terms: z.int().min(0) }))
    .describe('In the order of their features, each with the number of its `terms`'),
};
const weights = { terms: 'strings', factors: 'float64' } as const;

interface Fitted {
  readonly params: ParamsOf<typeof params>;
  readonly weights: WeightsOf<typeof weights>;
}

const TYPES = { number: 'number', 'one-hot': 'category', code: 'category', words: 'text' } as const;
const TYPICAL_WORDS = 20;
/** Rows are stored sparsely when fewer than this share of their values are set. */
const SPARSE_SHARE = 1 / 8;

export const TableFeatures = defineTransformer({
  kind: 'TableFeatures',
  summary: "A table's columns as one vector, by what a TableEncoder has learnt.",
  internal: true,
  input: 'table',
  output: 'vector',
  params,
  weights,
  shape(node) {
    const columns = columnsOf(node);
    positionsIn(node.input, columns);
    return shapeFor(columns);
  },
  cost: (node) => 100 * entriesInRow(columnsOf(node)),
  batch(node) {
    const columns = columnsOf(node);
    const positions = positionsIn(node.input, columns);
    const [encoders, widths] = [columns.map(encoderOf), columns.map(widthOf)];
    const { width, nonZeros } = shapeFor(columns);
    return ({ count, values }: TableBatch): VectorBatch => {
      const rows = new SparseBuilder(count * columns.length);
      for (let row = 0; row < count; row++) {
        for (let column = 0, first = 0; column < columns.length; first += widths[column++])
          encoders[column](values[positions[column]][row], first, rows);
        rows.endRow();
      }
      return nonZeros === undefined ? toDense(rows.build(width)) : rows.build(width);
    };
  },
});

export function tableFeaturesOf(columns: readonly EncodedColumn[]): Pipeline<TableRow, Vector> {
  return TableFeatures(
    { columns: columns.map(({ name, encoding, terms }) => ({ name, encoding, terms: terms.length })) },
    {
      terms: columns.flatMap(({ terms }) => terms),
      factors: concatArrays(columns.map(({ factors }) => factors)),
    },
  );
}

/** A name for each output, such as `age`, `plan=pro` or `note: refund`. Undefined unless `node` encodes a table. */
export function tableFeatureNames(node: GraphNode): string[] | undefined {
  if (node.op !== 'transform' || node.step.definition.kind !== TableFeatures.definition.kind)
    return undefined;
  return columnsOf(node.step as unknown as Fitted).flatMap(namesOf);
}

function columnsOf({ params, weights }: Fitted): EncodedColumn[] {
  let [termsEnd, factorsEnd] = [0, 0];
  const columns = params.columns.map(({ name, encoding, terms }) => {
    const factors = { number: 2, words: terms, code: 0, 'one-hot': 0 }[encoding];
    termsEnd += terms;
    factorsEnd += factors;
    return {
      name,
      encoding,
      terms: weights.terms.slice(termsEnd - terms, termsEnd),
      factors: weights.factors.subarray(factorsEnd - factors, factorsEnd),
    };
  });
  expectLength('terms', weights.terms, termsEnd);
  expectLength('factors', weights.factors, factorsEnd);
  return columns;
}

function positionsIn(table: TableShape, columns: readonly EncodedColumn[]): number[] {
  const positions = new Map(table.columns.map(({ name }, position) => [name, position]));
  return columns.map(({ name, encoding }) => {
    const position = positions.get(name);
    if (position !== undefined && table.columns[position].type === TYPES[encoding]) return position;
    throw new Error(`it needs a ${TYPES[encoding]} column named "${name}"`);
  });
}

function entriesInRow(columns: readonly EncodedColumn[]): number {
  return columns.reduce(
    (sum, { encoding, terms }) => sum + (encoding === 'words' ? Math.min(terms.length, TYPICAL_WORDS) : 1),
    0,
  );
}

function shapeFor(columns: readonly EncodedColumn[]): VectorShape {
  const width = columns.reduce((sum, column) => sum + widthOf(column), 0);
  const nonZeros = entriesInRow(columns);
  return nonZeros < SPARSE_SHARE * width ? { kind: 'vector', width, nonZeros } : { kind: 'vector', width };
}
