import { defineScatter, type ScatterTask } from '../../../core/engine/task.js';
import type { FitContext } from '../../../core/fit/fit-context.js';
import { blocksOf, FourColumns, joinBlocks, LANES } from './four-columns.js';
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
  { scatter }: Pick<FitContext, 'scatter'>,
): Promise<T> {
  const { rows, factors } = product;
  const columns = factors.length / rows.count;
  const blocks = await scatter(multiplyBlock, blocksOf(columns), product, 4 * rows.values.length * columns);
  return joinBlocks(blocks, columns, result);
}

export const multiplyBlock: ScatterTask<Product, number, Float32Array> = defineScatter({
  kind: 'multiplyBlock',
  run: (first: number, product: Product): Float32Array =>
    FourColumns.use(product, (block) => {
      addRows(block, product, first);
      return product.of === 'weights' ? block.weights.slice() : scoreRows(block, product.rows.count);
    }),
});

function addRows(block: FourColumns, { rows, factors }: Product, first: number): void {
  const columns = factors.length / rows.count;
  for (let row = 0; row < rows.count; row++) {
    for (let lane = 0; lane < LANES; lane++)
      block.lanes[lane] = first + lane < columns ? factors[row * columns + first + lane] : 0;
    block.add(row);
  }
}

function scoreRows(block: FourColumns, count: number): Float32Array {
  const scores = new Float32Array(LANES * count);
  for (let row = 0; row < count; row++) {
    block.score(row);
    for (let lane = 0; lane < LANES; lane++) scores[LANES * row + lane] = block.lanes[lane];
  }
  return scores;
}
