import { ANY_SIZE, ProgramBuilder, type Value } from '../../../devices/program.js';
import { convolutionShape } from '../convolution.js';
import { pooledShape, poolWindows } from '../pools.js';
import { filterMatrix, patchInput } from './patch-product.js';
import { type Cell, cellGroups } from './pool-cells.js';
import { filterTiles, type PooledConvolution, type PoolingPlan } from './pooling-plan.js';

/**
 * Pools with matrix products, which every device does well. Each group of cells comes as [images * cells, area].
 * As max(0, x - alpha) = max(x, alpha) - alpha, each half of the rectifier is one clip, and alpha comes off the sums.
 * The filters go in tiles, each of which gives about `tileResponses` responses for an image.
 */
export function productPlan(node: PooledConvolution, tileResponses: number): PoolingPlan {
  const { alpha, mode } = node.params;
  const responses = convolutionShape(node);
  const { height, width } = pooledShape(responses, node.params);
  const groups = cellGroups(responses, node.input.width, node.params);
  const program = new ProgramBuilder();
  const cellSums = groups.map((cells) => {
    const area = cells[0].corners.length;
    const patches = patchInput(program, node, [ANY_SIZE, area]);
    const tiles = filterTiles(responses.channels, tileResponses / (cells.length * area)).map(
      ({ first, count }) =>
        rectifiedSums(
          program,
          program.matmul(patches, filterMatrix(program, node, first, count)),
          area,
          alpha,
        ),
    );
    return program.reshape(program.concat(tiles, 2), [ANY_SIZE, cells.length, 2 * responses.channels]);
  });
  const poolSums = program.matmul(
    membershipOf(program, groups.flat(), height * width),
    program.concat(cellSums, 1),
  );
  const [down, across] = poolWindows(node.params);
  const area = down.size * across.size;
  const sums = program.clip(program.binary('sub', poolSums, program.scalar(area * alpha)), 0);
  return {
    program: program.build(mode === 'mean' ? program.binary('div', sums, program.scalar(area)) : sums),
    groups: groups.map((cells) => ({
      corners: Int32Array.from(cells.flatMap((cell) => cell.corners)),
      rows: cells.length,
    })),
  };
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
    1,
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
