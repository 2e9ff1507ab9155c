import { messageOf } from '../../core/errors.js';
import { limitExceeded } from '../../core/limits.js';
import { invalid, lineOf, quote, shorten } from '../messages.js';
import type { Reading } from '../reading.js';
import { NEWLINE, type TextFile } from '../text/text-file.js';

const [QUOTE, BACKSLASH, OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET, COMMA, SPACE] =
  Buffer.from('"\\{}[], ');

/** Between records, these start a comment or a Markdown fence. */
const COMMENT_MARKS = [...Buffer.from('#/`')];

export interface JsonRecord {
  readonly line: number;
  readonly value: Readonly<Record<string, unknown>>;
}

/**
 * The objects of a file, whether they stand one on a line, one after another or in a list. Only their bounds are found
 * here, so that depth and size are checked before `JSON.parse` builds anything.
 */
export async function* jsonRecords(file: TextFile, { limits }: Reading): AsyncGenerator<JsonRecord[]> {
  let pieces: Buffer[] = [];
  let [line, firstLine, depth, held, openLists] = [1, 1, 0, 0, 0];
  let [inString, isEscaped, commentLine] = [false, false, 0];
  const requireShort = (bytes: number): void => {
    if (bytes > limits.lineBytes)
      throw limitExceeded(limits, 'lineBytes', `${lineOf(file, firstLine)}: the record has too many bytes`);
  };
  for await (const chunk of file.chunks()) {
    const records: JsonRecord[] = [];
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (inString) {
        if (byte === NEWLINE) throw notClosed(file, line, 'a string');
        if (isEscaped) isEscaped = false;
        else if (byte === BACKSLASH) isEscaped = true;
        else if (byte === QUOTE) inString = false;
      } else if (byte === NEWLINE) line++;
      else if (depth === 0) {
        if (line === commentLine || COMMENT_MARKS.includes(byte)) commentLine = line;
        else if (byte === OPEN_BRACE) [depth, start, firstLine] = [1, at, line];
        else if (byte === OPEN_BRACKET && openLists === 0) openLists++;
        else if (byte === CLOSE_BRACKET && openLists === 1) openLists--;
        else if (byte > SPACE && byte !== COMMA) {
          const found = quote(chunk.toString('utf8', at, at + 40));
          throw invalid(
            `${lineOf(file, line)}: expected a record such as {"text": "...", "label": "..."}, not ${found}.`,
          );
        }
      } else if (byte === QUOTE) inString = true;
      else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) {
        if (++depth > limits.jsonDepth)
          throw limitExceeded(
            limits,
            'jsonDepth',
            `${lineOf(file, firstLine)}: the record is nested too deeply`,
          );
      } else if ((byte === CLOSE_BRACE || byte === CLOSE_BRACKET) && --depth === 0) {
        requireShort(held + at + 1 - start);
        const text =
          held === 0
            ? chunk.toString('utf8', start, at + 1)
            : Buffer.concat([...pieces, chunk.subarray(0, at + 1)]).toString();
        records.push({ line: firstLine, value: parseRecord(text, lineOf(file, firstLine)) });
        [pieces, held] = [[], 0];
      }
    }
    if (depth > 0) {
      held += chunk.length - start;
      requireShort(held);
      pieces.push(chunk.subarray(start));
    }
    yield records;
  }
  if (depth > 0) throw notClosed(file, firstLine, 'a record');
  if (openLists > 0) throw notClosed(file, line, 'the list');
}

function notClosed(file: TextFile, line: number, what: string): Error {
  return invalid(
    `${lineOf(file, line)}: ${what} is not closed, so this is not valid JSON. Is the line or the file cut short?`,
  );
}

function parseRecord(text: string, place: string): JsonRecord['value'] {
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      // Python writes a missing number as NaN.
      return JSON.parse(
        text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|\bNaN\b/g, (token) => (token === 'NaN' ? 'null' : token)),
      );
    } catch {
      throw invalid(
        `${place} is not valid JSON (${shorten(messageOf(error), 120)}). Mend or remove the record.`,
      );
    }
  }
}
