import { defineScatter, type ScatterTask } from '../../../core/engine/task.js';
import type { FitContext } from '../../../core/fit/fit-context.js';
import { blocksOf, ColumnBlock, type Columns, joinBlocks, lanesFor } from './column-block.js';
import type { SharedRows } from './shared-rows.js';

/** For the rows A: the `weights` A' * factors, or their `scores` AA' * factors. */
interface Product extends SharedRows {
  readonly of: 'weights' | 'scores';
  /** A row for each of `rows`. */
  readonly factors: Float32Array;
}

/** Fills `result`, with the columns spread over the engine. */
export async function multiplyRows<T extends Float32Array | Float64Array>(
  product: Product,
  result: T,
  { scatter, resources }: Pick<FitContext, 'scatter' | 'resources'>,
): Promise<T> {
  const { rows, factors } = product;
  const columns = factors.length / rows.count;
  const blocks = blocksOf(columns, rows.width, resources);
  const parts = await scatter(multiplyBlock, blocks, product, 4 * rows.values.length * columns);
  return joinBlocks(blocks, parts, result);
}

export const multiplyBlock: ScatterTask<Product, Columns, Float32Array> = defineScatter({
  kind: 'multiplyBlock',
  run: (columns: Columns, product: Product): Float32Array =>
    ColumnBlock.use(product, columns.count, (block) => {
      addRows(block, product, columns);
      return product.of === 'weights'
        ? block.weights.slice()
        : scoreRows(block, product.rows.count, lanesFor(columns.count));
    }),
  ownArrays: (part: Float32Array): Float32Array[] => [part],
});

function addRows(block: ColumnBlock, { rows, factors }: Product, { first, count }: Columns): void {
  const columns = factors.length / rows.count;
  for (let row = 0; row < rows.count; row++) {
    for (let lane = 0; lane < count; lane++) block.lanes[lane] = factors[row * columns + first + lane];
    block.add(row);
  }
}

function scoreRows(block: ColumnBlock, rows: number, lanes: number): Float32Array {
  const scores = new Float32Array(lanes * rows);
  for (let row = 0; row < rows; row++) {
    block.score(row);
    for (let lane = 0; lane < lanes; lane++) scores[lanes * row + lane] = block.lanes[lane];
  }
  return scores;
}
