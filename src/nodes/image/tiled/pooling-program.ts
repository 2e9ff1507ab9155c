import { ANY_SIZE, type Program, ProgramBuilder, type Value } from '../../../devices/program.js';
import { type Convolution, convolutionShape } from '../convolution.js';
import { type PoolParams, pooledShape, poolWindows } from '../pools.js';
import { filterMatrix, patchInput } from './patch-product.js';
import type { Cell } from './pool-cells.js';

export interface PooledConvolution extends Convolution {
  readonly params: Convolution['params'] & PoolParams & { readonly alpha: number };
}

/**
 * Takes the patches of each group of cells as [images * cells, area], and gives [images, pools, 2, filters].
 * As max(0, x - alpha) = max(x, alpha) - alpha, each half of the rectifier is one clip, and alpha comes off the sums.
 */
export function poolingProgram(
  node: PooledConvolution,
  groups: readonly Cell[][],
  tileFilters: number,
): Program {
  const { alpha, mode } = node.params;
  const responses = convolutionShape(node);
  const { height, width } = pooledShape(responses, node.params);
  const pools = height * width;
  const program = new ProgramBuilder();
  const patches = groups.map(([{ corners }]) => patchInput(program, node, [ANY_SIZE, corners.length]));
  const membership = membershipOf(program, groups.flat(), pools);
  const tiles: Value[] = [];
  for (let first = 0; first < responses.channels; first += tileFilters) {
    const count = Math.min(tileFilters, responses.channels - first);
    const filters = filterMatrix(program, node, first, count);
    const cellSums = groups.map((cells, group) => {
      const sums = rectifiedSums(
        program,
        program.matmul(patches[group], filters),
        cells[0].corners.length,
        alpha,
      );
      return program.reshape(sums, [ANY_SIZE, cells.length, 2 * count]);
    });
    const poolSums = program.matmul(membership, program.concat(cellSums, 1));
    tiles.push(program.reshape(poolSums, [ANY_SIZE, pools, 2, count]));
  }
  const [down, across] = poolWindows(node.params);
  const area = down.size * across.size;
  const sums = program.clip(program.binary('sub', program.concat(tiles, 3), program.scalar(area * alpha)), 0);
  return program.build(mode === 'mean' ? program.binary('div', sums, program.scalar(area)) : sums);
}

/** A product with one row sums faster than a reduction does, and faster than a product with a row for each pool. */
function rectifiedSums(program: ProgramBuilder, responses: Value, area: number, alpha: number): Value {
  const sum = (sign: number, values: Value): Value =>
    program.matmul(program.constant(new Float32Array(area).fill(sign), [1, area]), values);
  return program.concat(
    [
      sum(1, program.clip(responses, alpha)),
      sum(-1, program.clip(responses, Number.NEGATIVE_INFINITY, -alpha)),
    ],
    2,
  );
}

/** 1 where a pool holds a cell. */
function membershipOf(program: ProgramBuilder, cells: readonly Cell[], pools: number): Value {
  const matrix = new Float32Array(pools * cells.length);
  for (const [column, cell] of cells.entries()) {
    for (const pool of cell.pools) matrix[pool * cells.length + column] = 1;
  }
  return program.constant(matrix, [pools, cells.length]);
}
