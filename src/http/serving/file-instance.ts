import type { InputDescription } from '../../core/data/shape.js';
import { LintelError } from '../../core/errors.js';
import { describeInput } from '../../loaders/align/converter.js';
import { isReadableImage } from '../../loaders/bytes/signatures.js';
import { decodeText, type Instance } from '../../loaders/index.js';
import { looksLikeText } from '../../loaders/text/encodings.js';
import { exampleFor } from './json-instance.js';

/** A raw body, or a part of a form. */
export class SentFile {
  constructor(
    readonly bytes: Buffer,
    readonly contentType: string = '',
    readonly name?: string,
  ) {}

  /** Clients label files carelessly, so the content counts for more than the type. */
  instanceFor(input: InputDescription): Instance {
    const { bytes, contentType } = this;
    const { kind } = input.shape;
    if (kind === 'text' && !contentType.startsWith('image/') && looksLikeText(bytes))
      return { text: decodeText(bytes, /charset="?([^";\s]+)/i.exec(contentType)?.[1]) };
    if (contentType.startsWith('image/') || isReadableImage(bytes)) return { image: bytes };
    if (kind === 'image') return contentType.startsWith('text/') ? { text: '' } : { image: bytes };
    throw new LintelError(
      'invalid-data',
      `The model takes ${describeInput(input)}, but was sent ${looksLikeText(bytes) ? 'text' : 'a binary file'}. Send ${exampleFor(input)} as application/json.`,
    );
  }
}
