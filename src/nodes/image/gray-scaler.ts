import type { ImageBatch } from '../../core/data/batch.js';
import { defineTransformer } from '../../core/define.js';

export const GrayScaler = defineTransformer({
  kind: 'GrayScaler',
  summary: '0.2989 R + 0.5870 G + 0.1140 B. A grey image passes unchanged.',
  input: 'image',
  output: 'image',
  shape({ input }) {
    if (input.channels !== 1 && input.channels !== 3) throw new Error('it needs 1 or 3 channels');
    return { ...input, channels: 1 };
  },
  batch: () => (batch) => (batch.channels === 1 ? batch : toGray(batch)),
});

function toGray(batch: ImageBatch): ImageBatch {
  const { data } = batch;
  const gray = new Float32Array(data.length / 3);
  for (let pixel = 0; pixel < gray.length; pixel++)
    gray[pixel] = 0.2989 * data[3 * pixel] + 0.587 * data[3 * pixel + 1] + 0.114 * data[3 * pixel + 2];
  return { ...batch, channels: 1, data: gray };
}
