import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { asBuffer } from '../bytes/signatures.js';
import { quote, unsupported } from '../messages.js';
import { guessEncoding, UTF8, WESTERN } from './guess-encoding.js';

const MARKS: readonly (readonly [string, string])[] = [
  ['efbbbf', UTF8],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** Text from bytes in any usual encoding. A byte-order mark comes first, then `charset`, then a guess. */
export function decodeText(bytes: Uint8Array, charset?: string): string {
  const buffer = asBuffer(bytes);
  const encoding =
    statedEncoding(buffer, charset) ?? (isUtf8(buffer) ? UTF8 : guessEncoding(buffer).encoding);
  if (encoding !== UTF8) return iconv.decode(buffer, encoding);
  return buffer.toString('utf8', buffer[0] === 0xef && markedEncoding(buffer) ? 3 : 0);
}

/** The encoding that the bytes mark or the caller names, if any. */
export function statedEncoding(head: Buffer, charset: string | undefined): string | undefined {
  const named = charset ? knownEncoding(charset) : undefined;
  return markedEncoding(head) ?? named ?? unmarkedUtf16(head);
}

function knownEncoding(charset: string): string {
  if (/^utf[-_]?8(-sig)?$/i.test(charset)) return UTF8;
  // As in browsers: files that claim Latin-1 often hold the euro sign and curly quotes.
  if (/^(latin-?1|iso-?8859-1|ansi)$/i.test(charset)) return WESTERN;
  if (!/^[_\W]|base64|hex/i.test(charset) && iconv.encodingExists(charset)) return charset;
  throw unsupported(
    `The encoding ${quote(charset)} is unknown. Use a name such as utf-8, windows-1252 or shift_jis.`,
  );
}

function markedEncoding(head: Buffer): string | undefined {
  if (head[0] > 0 && head[0] < 0xef) return undefined;
  const hex = head.toString('hex', 0, 4);
  return MARKS.find(([mark]) => hex.startsWith(mark))?.[1];
}

/** UTF-16 has a zero in every other byte wherever it holds ASCII, such as separators and line ends. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const sample = head.subarray(0, 512);
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  for (const [position, byte] of sample.entries()) if (byte === 0) zeros[position % 2]++;
  const [fewer, more] = [Math.min(...zeros), Math.max(...zeros)];
  if (more < Math.max(2, sample.length / 16) || fewer > more / 8) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Text holds few control characters, and next to none if a zero is among them. */
export function looksLikeText(head: Buffer): boolean {
  const sample = head.subarray(0, 1024);
  const wide = statedEncoding(sample, undefined);
  const codes = wide && wide !== UTF8 ? Buffer.from(iconv.decode(sample, wide)) : sample;
  let [controls, zeros] = [0, 0];
  for (let position = 0; position < codes.length; position++) {
    const code = codes[position];
    if (code < 8 || (code > 13 && code < 26)) controls++;
    if (code === 0) zeros++;
  }
  return controls <= codes.length / (zeros > 0 ? 40 : 4);
}
