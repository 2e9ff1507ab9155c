import { crc32, inflateSync } from 'node:zlib';
import type { Image } from '../../core/data/batch.js';
import type { PictureShape } from './decode-image.js';

const MOST_PIXELS = 96 * 96;
const MOST_BYTES = 64 * 1024;
/** The signature, and the length and name of the header chunk. */
const START = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
const FIRST_CHUNK = 8;
const COLOUR_TYPES: Readonly<Record<number, number>> = { 1: 0, 3: 2 };
/** No transparency, palette, orientation tag, colour profile, or text that might hold one. */
const PLAIN_CHUNKS = new Set(['IHDR', 'IDAT', 'pHYs', 'tIME', 'sRGB']);

/**
 * A call to sharp costs far more than decoding a thumbnail does. So a small, plain PNG of 8-bit grey or RGB that already
 * has the wanted size is inflated here, which gives the same pixels. Undefined for all else, and for a damaged file.
 */
export function decodeSmallPng(bytes: Buffer, shape: PictureShape): Image | undefined {
  const { height, width, channels } = shape;
  if (height * width > MOST_PIXELS || bytes.length > MOST_BYTES || !hasPlainHeader(bytes, shape))
    return undefined;
  const rows = inflate(compressedRows(bytes), height * (1 + width * channels));
  const data = rows && unfilter(rows, shape);
  return data && { height, width, channels, data };
}

function hasPlainHeader(bytes: Buffer, { height, width, channels }: PictureShape): boolean {
  if (bytes.length < 33 || START.compare(bytes, 0, START.length) !== 0) return false;
  const hasSize = bytes.readUInt32BE(16) === width && bytes.readUInt32BE(20) === height;
  // After the depth and the colour type come the methods of compression, filtering and interlacing.
  return hasSize && bytes[24] === 8 && bytes[25] === COLOUR_TYPES[channels] && bytes.readUIntBE(26, 3) === 0;
}

function compressedRows(bytes: Buffer): Buffer | undefined {
  const parts: Buffer[] = [];
  for (let at = FIRST_CHUNK; at + 12 <= bytes.length; ) {
    const end = at + 8 + bytes.readUInt32BE(at);
    const name = bytes.toString('latin1', at + 4, at + 8);
    if (name === 'IEND') return parts.length === 1 ? parts[0] : Buffer.concat(parts);
    if (!PLAIN_CHUNKS.has(name) || end + 4 > bytes.length) return undefined;
    if (crc32(bytes.subarray(at + 4, end)) !== bytes.readUInt32BE(end)) return undefined;
    if (name === 'IDAT') parts.push(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  return undefined;
}

function inflate(compressed: Buffer | undefined, length: number): Buffer | undefined {
  try {
    const rows = compressed && inflateSync(compressed, { maxOutputLength: length, chunkSize: length + 64 });
    return rows?.length === length ? rows : undefined;
  } catch {
    return undefined;
  }
}

/** Each row starts with the number of the rule that predicts its bytes from those to the left and above. */
function unfilter(rows: Buffer, { height, width, channels }: PictureShape): Uint8Array | undefined {
  const stride = width * channels;
  const data = new Uint8Array(height * stride);
  for (let row = 0, from = 0, to = 0; row < height; row++) {
    const rule = rows[from++];
    if (rule > 4) return undefined;
    for (let column = 0; column < stride; column++, to++) {
      const left = column < channels ? 0 : data[to - channels];
      const above = row === 0 ? 0 : data[to - stride];
      let predicted = 0;
      if (rule === 1) predicted = left;
      else if (rule === 2) predicted = above;
      else if (rule === 3) predicted = (left + above) >> 1;
      else if (rule === 4)
        predicted = paeth(left, above, row === 0 || column < channels ? 0 : data[to - stride - channels]);
      data[to] = rows[from++] + predicted;
    }
  }
  return data;
}

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  if (toLeft <= toAbove && toLeft <= toCorner) return left;
  return toAbove <= toCorner ? above : corner;
}
