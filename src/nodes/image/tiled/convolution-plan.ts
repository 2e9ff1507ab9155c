import { ANY_SIZE, ProgramBuilder, type Value } from '../../../devices/program.js';
import { convolutionShape, patchLength } from '../convolution.js';
import { pooledShape, poolWindows } from '../pools.js';
import { type Windows, windowsAlong } from '../windows.js';
import { centredFilter, patchInput } from './patch-product.js';
import { cornerAt } from './patch-writer.js';
import { filterTiles, type PooledConvolution, type PoolingPlan } from './pooling-plan.js';

/** The wide kernels take channels in blocks of 8 or 16, so filters of zeros fill the last block. */
const CHANNEL_BLOCK = 16;

/**
 * Does every step as a convolution or a pooling. On x64, ONNX Runtime has AVX2 and AVX-512 kernels for these,
 * while its clips are SSE. A row of patches is one row of a one-channel image, and the filters step a patch at a time.
 * The filters go in tiles, each of which gives about `tileResponses` responses for an image.
 */
export function convolutionPlan(node: PooledConvolution, tileResponses: number): PoolingPlan {
  const responses = convolutionShape(node);
  const filters = responses.channels;
  const [down, across] = poolWindows(node.params);
  const [rows, columns] = [pooledPlaces(responses.height, down), pooledPlaces(responses.width, across)];
  const corners = Int32Array.from(rows.flatMap((y) => columns.map((x) => cornerAt(y, x, node.input.width))));
  const [height, width] = [rows.length, columns.length];
  const pooled = pooledShape(responses, node.params);
  const pools = pooled.height * pooled.width;
  const padded = CHANNEL_BLOCK * Math.ceil(filters / CHANNEL_BLOCK);
  const step = patchLength(node.input, node.params.patchSize) + 1;
  const program = new ProgramBuilder();
  const patches = program.reshape(patchInput(program, node, [ANY_SIZE, width]), [
    ANY_SIZE,
    1,
    height,
    width * step,
  ]);
  const tiles = filterTiles(padded, tileResponses / corners.length).map(({ first, count }) => {
    const tile = program.convolve(patches, ...filterRows(program, node, first, count), {
      strides: [1, step],
    });
    return [1, -1].map((sign) => pooledHalf(program, node, tile, count, sign));
  });
  const halves = program.concat(
    [0, 1].flatMap((half) => tiles.map((tile) => tile[half])),
    1,
  );
  const unpadded = program.slice(
    program.reshape(halves, [ANY_SIZE, 2, padded * pools]),
    2,
    0,
    filters * pools,
  );
  const features = program.reshape(unpadded, [ANY_SIZE, 2 * filters, pools]);
  return { program: program.build(program.transpose(features)), groups: [{ corners, rows: height }] };
}

/** The places along a side that lie in some pool. */
function pooledPlaces(side: number, windows: Windows): number[] {
  const { size, stride } = windows;
  const end = (windowsAlong(side, windows) - 1) * stride + size;
  return [...Array(end).keys()].filter((place) => place % stride < size);
}

/** Some centred filters, each as one row, and their biases. */
function filterRows(
  program: ProgramBuilder,
  node: PooledConvolution,
  first: number,
  count: number,
): [Value, Value] {
  const length = patchLength(node.input, node.params.patchSize);
  const rows = new Float32Array(count * length);
  const biases = new Float32Array(count);
  const real = Math.min(count, convolutionShape(node).channels - first);
  for (let row = 0; row < real; row++) {
    const { weights, bias } = centredFilter(node, first + row);
    rows.set(weights, row * length);
    biases[row] = bias;
  }
  return [program.constant(rows, [count, 1, 1, length]), program.constant(biases)];
}

/** Pools max(0, sign * x - alpha). A gain of the pool's area turns its mean into its sum. */
function pooledHalf(
  program: ProgramBuilder,
  { params }: PooledConvolution,
  responses: Value,
  channels: number,
  sign: number,
): Value {
  const [down, across] = poolWindows(params);
  const gain = params.mode === 'mean' ? 1 : down.size * across.size;
  const shifted = program.convolve(
    responses,
    program.constant(new Float32Array(channels).fill(sign * gain), [channels, 1, 1, 1]),
    program.constant(new Float32Array(channels).fill(-params.alpha * gain)),
    { groups: channels },
  );
  // The gaps between pools have been left out.
  const [stepDown, stepAcross] = [down, across].map(({ size, stride }) => Math.min(size, stride));
  return program.meanPool(program.clip(shifted, 0), [down.size, across.size], [stepDown, stepAcross]);
}
