import { crc32, deflateSync } from 'node:zlib';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { decodeSmallPng } from '../../src/loaders/images/small-png.js';

function chunk(name, content = Buffer.alloc(0)) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(name), content, Buffer.alloc(4)]);
  bytes.writeUInt32BE(content.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** Random bytes under random filter rules, in two chunks. */
function randomPng({ height, width, channels }, seed, ...extra) {
  const random = new Random(seed);
  const stride = 1 + width * channels;
  const rows = deflateSync(
    Uint8Array.from({ length: height * stride }, (_, at) => random.below(at % stride ? 256 : 5)),
  );
  const header = Buffer.from([0, 0, 0, width, 0, 0, 0, height, 8, channels - 1, 0, 0, 0]);
  const data = [chunk('IDAT', rows.subarray(0, 5)), chunk('IDAT', rows.subarray(5))];
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    ...extra,
    ...data,
    chunk('IEND'),
  ]);
}

const SHAPE = { height: 9, width: 7, channels: 3 };

test.each([1, 3])('a small PNG of %i channels has the pixels that sharp gives', async (channels) => {
  const shape = { ...SHAPE, channels };
  for (let seed = 0; seed < 20; seed++) {
    const png = randomPng(shape, seed);
    const expected = await sharp(png)
      .toColourspace(channels === 1 ? 'b-w' : 'srgb')
      .raw()
      .toBuffer();
    expect(Buffer.from(decodeSmallPng(png, shape).data)).toEqual(expected);
  }
});

test('all other PNGs, and every damaged one, are left to sharp', () => {
  const png = randomPng(SHAPE, 1);
  expect(decodeSmallPng(png, { ...SHAPE, width: 8 })).toBeUndefined();
  expect(decodeSmallPng(png, { ...SHAPE, channels: 1 })).toBeUndefined();
  expect(decodeSmallPng(randomPng(SHAPE, 1, chunk('tRNS', Buffer.alloc(6))), SHAPE)).toBeUndefined();
  for (let at = 0; at < png.length - 12; at++) {
    expect(decodeSmallPng(png.subarray(0, at), SHAPE)).toBeUndefined();
    expect(decodeSmallPng(Buffer.from(png).fill(png[at] ^ 0x55, at, at + 1), SHAPE)).toBeUndefined();
  }
});
