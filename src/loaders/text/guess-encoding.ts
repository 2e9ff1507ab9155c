import { analyse } from 'chardet';
import iconv from 'iconv-lite';

export const UTF8 = 'utf-8';
export const WESTERN = 'windows-1252';
const SAMPLE_BYTES = 8192;
const LEAST_CONFIDENCE = 10;
const CLEAR_LEAD = 15;
const FEWEST_BYTES = 12;
/** Bytes that Windows-1252 leaves unused, and Japanese kana in Shift JIS. */
const NOT_WESTERN = /[\x81\x8d\x8f\x90\x9d]|[\x82\x83].[\x82\x83]/;

export interface Guess {
  readonly encoding: string;
  /** Set when the text is not Western European, and too short to tell what it is. */
  readonly isUnclear?: boolean;
  /** The first words that depend on the encoding. */
  readonly example: Buffer;
}

/** For bytes that are not valid UTF-8. */
export function guessEncoding(bytes: Buffer): Guess {
  const first = Math.max(
    0,
    bytes.findIndex((byte) => byte > 127),
  );
  const sample = bytes.subarray(Math.max(0, first - 256), first + SAMPLE_BYTES);
  const example = bytes.subarray(first, first + 24);
  const decoded = sample.toString('utf8');
  if (countOf(decoded, /[\u0080-\ufffc]/g) > 2 * countOf(decoded, /\ufffd/g))
    return { encoding: UTF8, example };
  const latin = sample.toString('latin1');
  const isOtherScript =
    /[\x80-\xff]{4}/.test(latin) &&
    2 * countOf(latin, /[\x80-\xff](?=[\x80-\xff])/g) > countOf(latin, /[\x80-\xff]/g);
  // English words and numbers beside another script would drown it out.
  const telling = isOtherScript
    ? Buffer.from(latin.replace(/(?<![\x80-\xff])[^\x80-\xff]+/g, ' '), 'latin1')
    : sample;
  const matches = analyse(telling).filter(
    ({ name }) => !/^(UTF|ASCII)/.test(name) && iconv.encodingExists(name),
  );
  const western = matches.find(({ name }) => /^(windows-1252|ISO-8859-1)$/.test(name))?.confidence ?? 0;
  // Detectors misjudge a few accents among plain letters, so those need a clear lead over Western European.
  const needed = isOtherScript ? Math.max(LEAST_CONFIDENCE, western) : western + CLEAR_LEAD;
  const isEnough = !isOtherScript || telling.length >= FEWEST_BYTES;
  if (isEnough && matches[0]?.confidence > needed)
    return { encoding: matches[0].name.toLowerCase(), example };
  return { encoding: WESTERN, isUnclear: isOtherScript || NOT_WESTERN.test(latin), example };
}

function countOf(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
