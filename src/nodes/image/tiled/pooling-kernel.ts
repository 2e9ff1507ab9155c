import type { ImageBatch } from '../../../core/data/batch.js';
import { type ImageShape, numbersPerItem } from '../../../core/data/shape.js';
import type { Kernel } from '../../../core/definition.js';
import type { Device } from '../../../devices/device.js';
import { convolutionShape } from '../convolution.js';
import { pooledShape } from '../pools.js';
import { PatchWriter } from './patch-writer.js';
import { cellGroups } from './pool-cells.js';
import { type PooledConvolution, poolingProgram } from './pooling-program.js';

/** The responses in a tile. A CPU wants them in its cache; a GPU wants few calls. */
const TILE_NUMBERS = { cpu: 200_000, gpu: 2 ** 24 };
/** A product with fewer columns runs well below the device's rate. Tiles are multiples of it. */
const FILTER_STEP = 64;

export function featureShape(node: PooledConvolution): ImageShape {
  const responses = convolutionShape(node);
  return pooledShape({ ...responses, channels: 2 * responses.channels }, node.params);
}

/** A call takes a few images, and its program goes through their filters a tile at a time. */
export async function poolingKernel(node: PooledConvolution, device: Device): Promise<Kernel<ImageBatch>> {
  const responses = convolutionShape(node);
  const shape = featureShape(node);
  const writer = new PatchWriter(node);
  const groups = cellGroups(responses, node.input.width, node.params);
  const { tileFilters, tileImages } = tilesFor(responses, writer.rowLength, device);
  const program = await device.compile(poolingProgram(node, groups, tileFilters));
  const inputs = groups.map((cells) => {
    const corners = Int32Array.from(cells.flatMap((cell) => cell.corners));
    return {
      cells: cells.length,
      corners,
      patches: new Float32Array(tileImages * corners.length * writer.rowLength),
    };
  });

  const runTile = async (batch: ImageBatch, first: number, count: number): Promise<Float32Array> => {
    for (let image = 0; image < count; image++) {
      writer.load(batch, first + image);
      for (const { corners, patches } of inputs) writer.write(corners, patches, image * corners.length);
    }
    const tensors = inputs.map(({ cells, corners, patches }) => ({
      dims: [count * cells, corners.length / cells, writer.rowLength],
      data: patches.subarray(0, count * corners.length * writer.rowLength),
    }));
    return (await program.run(tensors))[0].data as Float32Array;
  };

  return {
    async run(batch: ImageBatch): Promise<ImageBatch> {
      const { count } = batch;
      const data = new Float32Array(count * numbersPerItem(shape));
      for (let first = 0; first < count; first += tileImages)
        data.set(
          await runTile(batch, first, Math.min(tileImages, count - first)),
          first * numbersPerItem(shape),
        );
      return { ...shape, count, data };
    },
    dispose: (): Promise<void> => program.dispose(),
  };
}

function tilesFor(
  { height, width, channels: filters }: ImageShape,
  patchLength: number,
  device: Device,
): { tileFilters: number; tileImages: number } {
  const isCpu = device.name === 'cpu' || device.name === 'tfjs-wasm';
  const perPosition = TILE_NUMBERS[isCpu ? 'cpu' : 'gpu'] / (height * width);
  const tiles = Math.ceil(filters / perPosition);
  const tileFilters = Math.min(filters, FILTER_STEP * Math.ceil(filters / tiles / FILTER_STEP));
  return {
    tileFilters,
    tileImages: Math.max(1, Math.round(perPosition / Math.max(tileFilters, patchLength))),
  };
}
