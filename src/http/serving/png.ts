import sharp from 'sharp';
import type { Image } from '../../core/data/batch.js';

export function encodePng({ height, width, channels, data }: Image): Promise<Buffer> {
  return sharp(data, { raw: { height, width, channels: channels as 1 | 3 } })
    .png()
    .toBuffer();
}
