import sharp from 'sharp';
import { expect, test } from 'vitest';
import { decodeSmallJpeg } from '../../src/loaders/images/small-jpeg.js';
import { decodeImage } from '../../src/loaders/index.js';
import { picture } from '../support/files.js';
import { meanDifference, refusal } from './helpers.js';

const size = { height: 24, width: 32 };
const disc = () => picture('disc', size);
const pixels = await disc().raw().toBuffer();
const onGlass = Uint8Array.from({ length: 24 * 32 * 4 }, (_, at) => {
  const start = 3 * (at >> 2);
  return pixels[start] === 255 ? 0 : at % 4 === 3 ? 255 : pixels[start + (at % 4)];
});
const transparent = () => sharp(onGlass, { raw: { ...size, channels: 4 } });
const sharpJpeg = { quality: 100, chromaSubsampling: '4:4:4' };

test.each([
  ['PNG', () => disc().png(), 0],
  ['palette', () => disc().png({ palette: true }), 0],
  ['16 bits', () => disc().toColourspace('rgb16').png(), 0.5],
  ['alpha', () => transparent().png(), 0],
  ['16 bits with alpha', () => transparent().toColourspace('rgb16').png(), 1],
  ['WebP', () => disc().webp({ lossless: true }), 0],
  ['GIF', () => transparent().gif(), 1],
  ['TIFF', () => disc().tiff({ compression: 'lzw' }), 0],
  ['an orientation tag', () => disc().rotate(270).withMetadata({ orientation: 6 }).jpeg(sharpJpeg), 1],
  ['CMYK', () => disc().toColourspace('cmyk').jpeg(sharpJpeg), 8],
  ['grey', () => disc().toColourspace('b-w').png(), 8],
  ['grey with alpha', () => transparent().toColourspace('b-w').png(), 8],
  ['a larger size', () => picture('disc', { height: 240, width: 320 }).jpeg(), 12],
])('%s gives the same picture, in colour and in grey', async (_, make, tolerance) => {
  const [bytes, reference] = [await make().toBuffer(), await disc().png().toBuffer()];
  expect(
    meanDifference((await decodeImage(bytes, { ...size, channels: 3 })).data, pixels),
  ).toBeLessThanOrEqual(tolerance);
  const [grey, wanted] = await Promise.all(
    [bytes, reference].map((file) => decodeImage(file, { ...size, channels: 1 })),
  );
  expect(meanDifference(grey.data, wanted.data)).toBeLessThanOrEqual(tolerance);
});

test.each([
  ['HEIC', Buffer.from('\0\0\0\x18ftypheic\0\0\0\0', 'latin1')],
  ['AVIF', Buffer.from('\0\0\0\x1cftypavif\0\0\0\0', 'latin1')],
  ['SVG', Buffer.from('<?xml version="1.0"?>\n<svg width="9" height="9"/>')],
  ['not an image', Buffer.from('hello')],
  ['empty', Buffer.alloc(0)],
])('%s is named', async (name, bytes) => {
  expect(await refusal(decodeImage(bytes, { ...size, channels: 3 }))).toContain(name);
});

test.each([
  ['4:2:0', 3, 32, 32],
  ['4:2:0', 3, 19, 45],
  ['4:4:4', 3, 28, 28],
  ['4:2:0', 1, 28, 28],
])(
  'a small %s JPEG of %i channels, %ix%i, has exactly the pixels that sharp gives',
  async (chromaSubsampling, channels, height, width) => {
    const space = channels === 1 ? 'b-w' : 'srgb';
    const bytes = await picture('disc', { height, width })
      .toColourspace(space)
      .jpeg({ chromaSubsampling })
      .toBuffer();
    const shape = { height, width, channels };
    expect(await refusal(decodeImage(bytes.subarray(0, -40), shape))).toContain('cut short');
    expect(decodeSmallJpeg(bytes, shape)?.data).toEqual(
      new Uint8Array(await sharp(bytes).toColourspace(space).raw().toBuffer()),
    );
  },
);
