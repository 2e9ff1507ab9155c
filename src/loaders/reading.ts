import type { ImageShape } from '../core/data/shape.js';
import { throwIfCancelled } from '../core/errors.js';
import { defaultLimits, type Limits, limitExceeded } from '../core/limits.js';
import { LabelCollector } from './labels.js';
import { invalid, quote } from './messages.js';
import type { ReadOptions } from './types.js';
import { Warnings } from './warnings.js';

/** An image size whose channels may be left to the data. */
export type ImageSize = Pick<ImageShape, 'height' | 'width'> & { readonly channels?: number };

/** What the readers of one data set share. */
export class Reading {
  readonly limits: Limits;
  readonly labels: LabelCollector;
  readonly warnings = new Warnings();
  readonly imageSize: ImageSize | undefined;
  private unpacked = 0;

  constructor(readonly options: ReadOptions) {
    this.limits = options.limits ?? defaultLimits;
    this.labels = new LabelCollector(this.limits);
    this.imageSize = options.shape ? parseSize(options.shape, this.limits) : undefined;
  }

  throwIfCancelled(): void {
    throwIfCancelled(this.options.signal);
  }

  /** Gives a function to call with a file's unpacked bytes so far. A second pass is not counted again. */
  unpackMeter(name: string): (bytes: number) => void {
    let counted = 0;
    return (bytes: number): void => {
      this.throwIfCancelled();
      if (bytes <= counted) return;
      this.unpacked += bytes - counted;
      counted = bytes;
      if (this.unpacked > this.limits.unpackedBytes)
        throw limitExceeded(this.limits, 'unpackedBytes', `${name} unpacks to too many bytes`);
    };
  }
}

function parseSize(text: string, limits: Limits): ImageSize {
  const match = /^([1-9]\d*)[x×]([1-9]\d*)(?:[x×]([13]))?$/i.exec(text.replaceAll(' ', ''));
  if (!match) {
    throw invalid(
      `shape must be height x width, with 1 or 3 channels if wanted, as in 28x28 or 32x32x3, not ${quote(text)}.`,
    );
  }
  const [height, width] = [Number(match[1]), Number(match[2])];
  if (3 * height * width > limits.featureIndex)
    throw limitExceeded(limits, 'featureIndex', `Images of shape ${quote(text)} have too many values`);
  return { height, width, channels: match[3] ? Number(match[3]) : undefined };
}
