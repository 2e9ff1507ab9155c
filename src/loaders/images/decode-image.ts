import type { Sharp, SharpOptions } from 'sharp';
import type { Image } from '../../core/data/batch.js';
import type { ImageShape } from '../../core/data/shape.js';
import { LintelError, messageOf } from '../../core/errors.js';
import { defaultLimits, type Limits, limitExceeded } from '../../core/limits.js';
import {
  asBuffer,
  isReadableImage,
  otherFileFormat,
  otherImageFormat,
  READABLE_IMAGE_NAMES,
} from '../bytes/signatures.js';
import { invalid, unsupported } from '../messages.js';
import { decodeSmallJpeg } from './small-jpeg.js';
import { decodeSmallPng } from './small-png.js';

export type PictureShape = Pick<ImageShape, 'height' | 'width' | 'channels'>;

let library: Promise<typeof import('sharp')> | undefined;

/** sharp is loaded on first use, so that work without pictures does not pay for it. */
async function open(bytes: Uint8Array, options: SharpOptions): Promise<Sharp> {
  library ??= import('sharp');
  return (await library).default(bytes, options);
}

/** A picture as a model of `shape` sees it: upright, on white, in 8-bit sRGB or grey, and stretched to size. */
export async function decodeImage(
  bytes: Uint8Array,
  shape: PictureShape,
  limits: Limits = defaultLimits,
): Promise<Image> {
  const buffer = asBuffer(bytes);
  const isAllowed = shape.height * shape.width <= limits.imagePixels;
  const small = isAllowed ? (decodeSmallJpeg(buffer, shape) ?? decodeSmallPng(buffer, shape)) : undefined;
  return (
    small ??
    withPicture(bytes, limits, (picture) => toPixels(picture.flatten({ background: '#ffffff' }), shape))
  );
}

/** A picture's own size once upright, from its header. */
export async function measureImage(bytes: Uint8Array, limits: Limits): Promise<PictureShape> {
  const { autoOrient, channels } = await withPicture(bytes, limits, (picture) => picture.metadata());
  return { height: autoOrient.height, width: autoOrient.width, channels: channels < 3 ? 1 : 3 };
}

/** Decoded pixels in another size or number of channels. */
export async function resizeImage(
  { data, height, width, channels }: Image,
  shape: PictureShape,
): Promise<Image> {
  const bytes = data instanceof Uint8Array ? data : new Uint8Array(Uint8ClampedArray.from(data).buffer);
  return toPixels(await open(bytes, { raw: { height, width, channels: channels as 1 | 3 } }), shape);
}

async function withPicture<T>(
  bytes: Uint8Array,
  limits: Limits,
  read: (picture: Sharp) => Promise<T>,
): Promise<T> {
  const buffer = asBuffer(bytes);
  if (!isReadableImage(buffer)) throw notReadable(buffer);
  const picture = await open(buffer, {
    autoOrient: true,
    failOn: 'error',
    limitInputPixels: limits.imagePixels,
  });
  try {
    return await read(picture);
  } catch (error) {
    if (error instanceof LintelError) throw error;
    if (messageOf(error).includes('pixel limit'))
      throw limitExceeded(limits, 'imagePixels', 'The image has too many pixels');
    throw invalid('The image is damaged or cut short. Save it again.');
  }
}

async function toPixels(picture: Sharp, { height, width, channels }: PictureShape): Promise<Image> {
  if (channels !== 1 && channels !== 3)
    throw invalid(`A picture has 1 or 3 channels, but the model takes ${channels}.`);
  const data = await picture
    .resize(width, height, { fit: 'fill' })
    .toColourspace(channels === 1 ? 'b-w' : 'srgb')
    .raw()
    .toBuffer();
  if (data.length !== height * width * channels)
    throw invalid('The image has unusual channels. Save it as RGB or grey.');
  return { height, width, channels, data: new Uint8Array(data.buffer, data.byteOffset, data.length) };
}

function notReadable(bytes: Buffer): LintelError {
  if (bytes.length === 0) return invalid(`The image is empty. Send a ${READABLE_IMAGE_NAMES} file.`);
  const format = otherImageFormat(bytes) ?? otherFileFormat(bytes);
  return unsupported(
    format
      ? `The ${format} format is not supported. Save the image as ${READABLE_IMAGE_NAMES}.`
      : `The file is not an image. Expected ${READABLE_IMAGE_NAMES}.`,
  );
}
