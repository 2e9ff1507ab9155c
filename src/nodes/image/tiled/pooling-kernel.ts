import type { ImageBatch } from '../../../core/data/batch.js';
import { type ImageShape, numbersPerItem } from '../../../core/data/shape.js';
import type { Kernel } from '../../../core/definition.js';
import type { Device } from '../../../devices/device.js';
import { convolutionShape, patchLength } from '../convolution.js';
import { pooledShape } from '../pools.js';
import { convolutionPlan } from './convolution-plan.js';
import { PatchWriter } from './patch-writer.js';
import type { PooledConvolution } from './pooling-plan.js';
import { productPlan } from './product-plan.js';

/** The responses in a call, and in a tile of it. A CPU wants a tile in its cache; a GPU wants much work at once. */
const RESPONSES = { cpu: { call: 400_000, tile: 120_000 }, gpu: { call: 2 ** 24, tile: 2 ** 24 } };

/** The wide kernels go a row of responses at a time, which does not pay for shorter rows. */
const SHORTEST_ROW = 8;

export function featureShape(node: PooledConvolution): ImageShape {
  const responses = convolutionShape(node);
  return pooledShape({ ...responses, channels: 2 * responses.channels }, node.params);
}

function suitsConvolutions(node: PooledConvolution, device: Device): boolean {
  return device.name === 'cpu' && process.arch === 'x64' && convolutionShape(node).width >= SHORTEST_ROW;
}

/** A call takes a few images, and its program goes through their filters a tile at a time. */
export async function poolingKernel(node: PooledConvolution, device: Device): Promise<Kernel<ImageBatch>> {
  const responses = convolutionShape(node);
  const shape = featureShape(node);
  const { call, tile } = RESPONSES[device.name === 'cpu' || device.name === 'tfjs-wasm' ? 'cpu' : 'gpu'];
  const widest = Math.max(responses.channels, patchLength(node.input, node.params.patchSize));
  const callImages = Math.max(1, Math.round(call / (responses.height * responses.width * widest)));
  const plan = (suitsConvolutions(node, device) ? convolutionPlan : productPlan)(node, tile / callImages);
  const program = await device.compile(plan.program);
  let patches = 0;
  const inputs = plan.groups.map((group) => {
    const firstRow = patches;
    patches += callImages * group.corners.length;
    return { ...group, firstRow };
  });
  const writer = new PatchWriter(node, patches);

  const runCall = async (batch: ImageBatch, first: number, count: number): Promise<Float32Array> => {
    for (let image = 0; image < count; image++) {
      writer.load(batch, first + image);
      for (const { corners, firstRow } of inputs) writer.write(corners, firstRow + image * corners.length);
    }
    const tensors = inputs.map(({ rows, corners, firstRow }) =>
      writer.tensor(firstRow, [count * rows, corners.length / rows]),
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
