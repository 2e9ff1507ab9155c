import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { limitExceeded } from '../../core/limits.js';
import { type DataFile, HEAD_BYTES, readStart } from '../bytes/data-file.js';
import { invalid, quote } from '../messages.js';
import type { Reading } from '../reading.js';
import { statedEncoding } from './encodings.js';
import { guessEncoding, UTF8, WESTERN } from './guess-encoding.js';

export const NEWLINE = 10;
const RETURN = 13;
const END_OF_FILE_MARK = 26;
const OTHER_SCRIPTS = ['windows-1250', 'windows-1251', 'gbk', 'shift_jis', 'euc-kr', WESTERN];

/** A file as UTF-8 without a byte-order mark, whose lines end in LF or CRLF. */
export type TextFile = Pick<DataFile, 'name' | 'head' | 'chunks'>;

export async function openText(file: DataFile, reading: Reading): Promise<TextFile> {
  const encoding = statedEncoding(file.head, reading.options.encoding) ?? (await findEncoding(file, reading));
  const start = await readStart(toUtf8(file, encoding), HEAD_BYTES);
  const endsInReturns = start.includes(RETURN) && !start.includes('\r\n') && hasMoreReturns(start);
  async function* chunks(): AsyncGenerator<Buffer> {
    for await (const chunk of toUtf8(file, encoding)) {
      reading.throwIfCancelled();
      const text = chunk.at(-1) === END_OF_FILE_MARK ? chunk.subarray(0, -1) : chunk;
      yield endsInReturns ? (text.map((byte) => (byte === RETURN ? NEWLINE : byte)) as Buffer) : text;
    }
  }
  return { name: file.name, chunks, head: await readStart(chunks(), HEAD_BYTES) };
}

function hasMoreReturns(bytes: Buffer): boolean {
  return bytes.reduce((lead, byte) => lead + Number(byte === RETURN) - Number(byte === NEWLINE), 0) > 0;
}

async function* toUtf8(file: DataFile, encoding: string): AsyncGenerator<Buffer> {
  if (encoding === UTF8) {
    let skip = file.head.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0;
    for await (const chunk of file.chunks()) {
      yield chunk.subarray(skip);
      skip = 0;
    }
    return;
  }
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of file.chunks()) yield Buffer.from(decoder.write(chunk));
  yield Buffer.from(decoder.end() ?? '');
}

/** Reads the whole file, as the first accent may stand in its last row. */
async function findEncoding(file: DataFile, reading: Reading): Promise<string> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of file.chunks()) {
    reading.throwIfCancelled();
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    const end = wholeCharactersEnd(bytes);
    if (!isUtf8(bytes.subarray(0, end))) return guessAndSay(file, bytes, reading);
    rest = bytes.subarray(end);
  }
  return isUtf8(rest) ? UTF8 : guessAndSay(file, Buffer.concat([file.head, rest]), reading);
}

/** Where the last character starts, if the next chunk may hold more of it. */
function wholeCharactersEnd(bytes: Buffer): number {
  for (let end = bytes.length - 1; end >= Math.max(0, bytes.length - 3) && bytes[end] > 127; end--)
    if (bytes[end] >= 0xc0) return end;
  return bytes.length;
}

function guessAndSay({ name }: DataFile, sample: Buffer, { warnings }: Reading): string {
  const { encoding, isUnclear, example } = guessEncoding(sample);
  if (isUnclear) {
    const readings = OTHER_SCRIPTS.map((other) => `${other} gives ${quote(iconv.decode(example, other))}`);
    throw invalid(
      `${name} is not UTF-8, and its encoding is unclear: ${readings.join(', ')}. Set encoding, or save the file as UTF-8.`,
    );
  }
  warnings.add(
    encoding === UTF8
      ? `${name} holds bytes that are not valid UTF-8. They were replaced by "\ufffd".`
      : `${name} is not UTF-8 and was read as ${encoding}. If its letters look wrong, set encoding.`,
  );
  return encoding;
}

/** Blocks of whole lines. Each ends in a newline, so a scan needs no other check for its end. */
export async function* lineBlocks(file: TextFile, { limits }: Reading): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = [];
  let held = 0;
  // No piece is longer than the limit, so only a line that spans pieces can be.
  for await (const whole of file.chunks()) {
    for (let start = 0; start < whole.length; start += limits.lineBytes) {
      const chunk = whole.subarray(start, start + limits.lineBytes);
      const end = chunk.lastIndexOf(NEWLINE) + 1;
      if (held + (end > 0 ? chunk.indexOf(NEWLINE) : chunk.length) > limits.lineBytes)
        throw limitExceeded(limits, 'lineBytes', `A line of ${file.name} has too many bytes`);
      if (end > 0) {
        yield Buffer.concat([...pieces, chunk.subarray(0, end)]);
        [pieces, held] = [[], 0];
      }
      pieces.push(chunk.subarray(end));
      held += chunk.length - end;
    }
  }
  if (held > 0) yield Buffer.concat([...pieces, Buffer.of(NEWLINE)]);
}
