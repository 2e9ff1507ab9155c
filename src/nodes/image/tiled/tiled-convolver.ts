import { range } from '../../../core/data/arrays.js';
import type { ImageBatch } from '../../../core/data/batch.js';
import { numbersPerItem } from '../../../core/data/shape.js';
import { defineTransformer } from '../../../core/define.js';
import { ProgramBuilder } from '../../../devices/program.js';
import { convolutionShape, withFilters } from '../convolution.js';
import { filterMatrix, patchInput } from './patch-product.js';
import { cornerAt, PatchWriter } from './patch-writer.js';

export const TiledConvolver = defineTransformer({
  ...withFilters,
  kind: 'TiledConvolver',
  summary: 'Convolver on the device, as a product of patches and filters for each image.',
  async kernel(node, device) {
    const shape = convolutionShape(node);
    const corners = range(shape.height * shape.width).map((position) =>
      cornerAt(Math.floor(position / shape.width), position % shape.width, node.input.width),
    );
    const writer = new PatchWriter(node, corners.length);
    const patches = [writer.tensor(0, [corners.length])];
    const builder = new ProgramBuilder();
    const responses = builder.matmul(
      patchInput(builder, node, [corners.length]),
      filterMatrix(builder, node, 0, shape.channels),
    );
    const program = await (await device()).compile(builder.build(responses));
    return {
      async run(batch): Promise<ImageBatch> {
        const data = new Float32Array(batch.count * numbersPerItem(shape));
        for (let image = 0; image < batch.count; image++) {
          writer.load(batch, image);
          writer.write(corners, 0);
          data.set((await program.run(patches))[0].data, image * numbersPerItem(shape));
        }
        return { ...shape, count: batch.count, data };
      },
      dispose: () => program.dispose(),
    };
  },
});
