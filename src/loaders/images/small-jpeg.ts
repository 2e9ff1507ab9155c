import { createRequire } from 'node:module';
import type { Image } from '../../core/data/batch.js';
import type { PictureShape } from './decode-image.js';

type Decoder = typeof import('@cwasm/jpeg-turbo');

const DECODER = '@cwasm/jpeg-turbo';
const MOST_PIXELS = 96 * 96;
const MOST_BYTES = 64 * 1024;
const [BASELINE_FRAME, SCAN] = [0xffc0, 0xffda];
/** JFIF, comment, quantisation, Huffman and restart segments: no orientation tag and no colour profile. */
const PLAIN_SEGMENTS = new Set([0xffe0, 0xfffe, 0xffdb, 0xffc4, 0xffdd, BASELINE_FRAME]);

let decoder: Decoder | undefined;

/**
 * A call to sharp costs far more than decoding a thumbnail does. So a small, plain JPEG that already has the wanted size
 * goes to libjpeg-turbo in WebAssembly, which gives the same pixels. Undefined for all else, and for a damaged file.
 */
export function decodeSmallJpeg(bytes: Buffer, { height, width, channels }: PictureShape): Image | undefined {
  const own = height * width <= MOST_PIXELS && bytes.length <= MOST_BYTES ? plainShape(bytes) : undefined;
  if (own?.height !== height || own.width !== width || own.channels !== channels) return undefined;
  const rgba = decode(bytes);
  if (!rgba) return undefined;
  const data = new Uint8Array(height * width * channels);
  for (let from = 0, to = 0; to < data.length; from += 4) {
    data[to++] = rgba[from];
    if (channels === 1) continue;
    data[to++] = rgba[from + 1];
    data[to++] = rgba[from + 2];
  }
  return { height, width, channels, data };
}

function plainShape(bytes: Buffer): PictureShape | undefined {
  let shape: PictureShape | undefined;
  if (bytes[0] !== 0xff) return undefined;
  for (let at = 2; at + 10 < bytes.length; at += 2 + bytes.readUInt16BE(at + 2)) {
    const marker = bytes.readUInt16BE(at);
    if (marker === SCAN) return shape;
    if (!PLAIN_SEGMENTS.has(marker)) return undefined;
    if (marker !== BASELINE_FRAME) continue;
    if (shape) return undefined;
    shape = {
      height: bytes.readUInt16BE(at + 5),
      width: bytes.readUInt16BE(at + 7),
      channels: bytes[at + 9],
    };
  }
  return undefined;
}

function decode(bytes: Buffer): ArrayLike<number> | undefined {
  decoder ??= loadAfresh();
  try {
    return decoder.decode(bytes).data;
  } catch {
    // A failed call can leave the module's memory in disorder.
    decoder = undefined;
    return undefined;
  }
}

function loadAfresh(): Decoder {
  const require = createRequire(import.meta.url);
  delete require.cache[require.resolve(DECODER)];
  return require(DECODER);
}
