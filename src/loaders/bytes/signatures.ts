type Signatures = readonly (readonly [string, RegExp])[];

/** Patterns over the hex digits of a file's first bytes. Only these formats ever reach an image decoder. */
const READABLE_IMAGES: Signatures = [
  ['JPEG', /^ffd8ff/],
  ['PNG', /^89504e470d0a1a0a/],
  ['WebP', /^52494646.{8}57454250/],
  ['GIF', /^474946383[79]61/],
  ['TIFF', /^(49492a00|4d4d002a)/],
];

const OTHER_IMAGES: Signatures = [
  ['AVIF', /^.{8}66747970617669(66|73)/],
  ['HEIC', /^.{8}66747970(6865|6d696631|6d736631)/],
  ['BMP', /^424d.{8}00000000/],
  ['JPEG XL', /^(ff0a|0000000c4a584c20)/],
  ['JPEG 2000', /^0000000c6a502020/],
  ['Photoshop', /^384250530001/],
];

const OTHER_FILES: Signatures = [
  ['PDF', /^255044462d/],
  ['old or password-protected Office (.xls, .doc)', /^d0cf11e0a1b11ae1/],
  ['7z', /^377abcaf271c/],
  ['RAR', /^526172211a07/],
  ['bzip2', /^425a683.314159265359/],
  ['xz', /^fd377a585a00/],
  ['Zstandard', /^28b52ffd/],
  ['twice gzipped', /^1f8b08/],
  ['Parquet', /^5041523115/],
  ['Arrow', /^4152524f573100/],
  ['NumPy', /^934e554d5059/],
  ['HDF5', /^894844460d0a/],
  ['SQLite', /^53514c69746520666f726d6174203300/],
  ['video', /^0000.{4}66747970/],
];

export const READABLE_IMAGE_NAMES = 'JPEG, PNG, WebP, GIF or TIFF';

function find(signatures: Signatures, bytes: Buffer): string | undefined {
  const hex = bytes.toString('hex', 0, 16);
  return signatures.find(([, pattern]) => pattern.test(hex))?.[0];
}

export function isReadableImage(bytes: Buffer): boolean {
  return find(READABLE_IMAGES, bytes) !== undefined;
}

/** The name of an image format that Lintel knows and does not decode. */
export function otherImageFormat(bytes: Buffer): string | undefined {
  const isSvg = /^\s*(<[?!][^>]*>\s*)*<svg[\s>]/.test(bytes.toString('latin1', 0, 512));
  return isSvg ? 'SVG' : find(OTHER_IMAGES, bytes);
}

export function otherFileFormat(bytes: Buffer): string | undefined {
  return find(OTHER_FILES, bytes);
}

export function isZip(bytes: Buffer): boolean {
  return /^504b(0304|0506|0708)/.test(bytes.toString('hex', 0, 4));
}

export function isTar(bytes: Buffer): boolean {
  return bytes.toString('latin1', 257, 262) === 'ustar' && bytes.subarray(0, 257).includes(0);
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
