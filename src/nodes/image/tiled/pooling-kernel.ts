import type { ImageBatch } from '../../../core/data/batch.js';
import { type ImageShape, numbersPerItem } from '../../../core/data/shape.js';
import type { Kernel } from '../../../core/definition.js';
import type { Device } from '../../../devices/device.js';
import { convolutionShape, patchLength } from '../convolution.js';
import { pooledShape } from '../pools.js';
import { PatchWriter } from './patch-writer.js';
import { cellGroups } from './pool-cells.js';
import { type PooledConvolution, poolingProgram } from './pooling-program.js';

/** The responses in a call, and in a tile of it. A CPU wants a tile in its cache; a GPU wants much work at once. */
const RESPONSES = { cpu: { call: 400_000, tile: 200_000 }, gpu: { call: 2 ** 24, tile: 2 ** 24 } };

export function featureShape(node: PooledConvolution): ImageShape {
  const responses = convolutionShape(node);
  return pooledShape({ ...responses, channels: 2 * responses.channels }, node.params);
}

/** A call takes a few images, and its program goes through their filters a tile at a time. */
export async function poolingKernel(node: PooledConvolution, device: Device): Promise<Kernel<ImageBatch>> {
  const responses = convolutionShape(node);
  const shape = featureShape(node);
  const groups = cellGroups(responses, node.input.height, node.params);
  const { call, tile } = RESPONSES[device.name === 'cpu' || device.name === 'tfjs-wasm' ? 'cpu' : 'gpu'];
  const widest = Math.max(responses.channels, patchLength(node.input, node.params.patchSize));
  const callImages = Math.max(1, Math.round(call / (responses.height * responses.width * widest)));
  const program = await device.compile(poolingProgram(node, groups, tile / callImages));
  let rows = 0;
  const inputs = groups.map((cells) => {
    const corners = Int32Array.from(cells.flatMap((cell) => cell.corners));
    const firstRow = rows;
    rows += callImages * corners.length;
    return { cells: cells.length, corners, firstRow };
  });
  const writer = new PatchWriter(node, rows);

  const runCall = async (batch: ImageBatch, first: number, count: number): Promise<Float32Array> => {
    for (let image = 0; image < count; image++) {
      writer.load(batch, first + image);
      for (const { corners, firstRow } of inputs) writer.write(corners, firstRow + image * corners.length);
    }
    const tensors = inputs.flatMap(({ cells, corners, firstRow }) =>
      writer.tensors(firstRow, [count * cells, corners.length / cells]),
    );
    return (await program.run(tensors))[0].data as Float32Array;
  };

  return {
    async run(batch: ImageBatch): Promise<ImageBatch> {
      const { count } = batch;
      const data = new Float32Array(count * numbersPerItem(shape));
      for (let first = 0; first < count; first += callImages)
        data.set(
          await runCall(batch, first, Math.min(callImages, count - first)),
          first * numbersPerItem(shape),
        );
      return { ...shape, count, data };
    },
    dispose: (): Promise<void> => program.dispose(),
  };
}
