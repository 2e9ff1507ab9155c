import { range } from '../../../core/data/arrays.js';
import type { ImageBatch } from '../../../core/data/batch.js';
import { numbersPerItem } from '../../../core/data/shape.js';
import { defineTransformer } from '../../../core/define.js';
import { ProgramBuilder } from '../../../devices/program.js';
import { convolutionShape, withFilters } from '../convolution.js';
import { filterMatrix, PatchWriter } from './patch-writer.js';

export const TiledConvolver = defineTransformer({
  ...withFilters,
  kind: 'TiledConvolver',
  summary: 'Convolver on the device, as a product of patches and filters for each image.',
  async kernel(node, device) {
    const shape = convolutionShape(node);
    const writer = new PatchWriter(node);
    const corners = range(shape.height * shape.width).map(
      (position) => Math.floor(position / shape.width) * node.input.width + (position % shape.width),
    );
    const patches = {
      dims: [corners.length, writer.rowLength],
      data: new Float32Array(corners.length * writer.rowLength),
    };
    const builder = new ProgramBuilder();
    const responses = builder.matmul(
      builder.input(patches.dims),
      filterMatrix(builder, node, 0, shape.channels),
    );
    const program = await (await device()).compile(builder.build(responses));
    return {
      async run(batch): Promise<ImageBatch> {
        const data = new Float32Array(batch.count * numbersPerItem(shape));
        for (let image = 0; image < batch.count; image++) {
          writer.load(batch, image);
          writer.write(corners, patches.data, 0);
          data.set((await program.run([patches]))[0].data, image * numbersPerItem(shape));
        }
        return { ...shape, count: batch.count, data };
      },
      dispose: () => program.dispose(),
    };
  },
});
