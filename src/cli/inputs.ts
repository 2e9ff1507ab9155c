import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { filesIn } from '../loaders/archives/plain-folder.js';
import { isReadableImage } from '../loaders/bytes/signatures.js';
import { decodeText, looksLikeText } from '../loaders/text/encodings.js';
import { usageError } from './exit.js';
import { tryJson } from './options.js';
import { factsOf } from './paths.js';
import { shortened } from './terminal/text.js';

export interface InputOptions {
  readonly text?: string[];
  readonly vector?: number[][];
  readonly record?: Record<string, unknown>[];
  readonly lines?: boolean;
}

/** One thing to label. */
export interface Input {
  /** What the output and errors call it. */
  readonly name: string;
  /** As in the body of /predict. */
  readonly instance: unknown;
  /** It came in a form that can hold several, so the answer is a list even if it is alone. */
  readonly isListed?: boolean;
}

const STDIN = 'standard input';
const NAME_WIDTH = 48;
const INSTANCE_FIELDS = ['text', 'vector', 'record', 'image', 'sparse'];

/** Files first, then the options. A file is read when its turn comes. */
export async function* inputsOf(paths: readonly string[], options: InputOptions): AsyncGenerator<Input> {
  const { text = [], vector = [], record = [], lines } = options;
  const given = [
    ...text.map((text) => ({ name: shortened(text, NAME_WIDTH), instance: { text } })),
    ...vector.map((vector, index) => ({ name: `vector ${index + 1}`, instance: { vector } })),
    ...record.map((record, index) => ({ name: `record ${index + 1}`, instance: { record } })),
  ];
  const isBare = paths.length + given.length === 0;
  if (isBare && process.stdin.isTTY)
    throw usageError('Give files, --text, --vector or --record, or pipe something in.');
  for (const path of isBare ? ['-'] : paths) {
    if (path === '-') yield* inputsIn(STDIN, await buffer(process.stdin), lines);
    else if (!factsOf(path).isDirectory()) yield* inputsIn(path, await readFile(path), lines);
    else {
      for (const { name, chunks } of filesIn(path, path.replace(/\/+$/, '')))
        for (const input of inputsIn(name, await buffer(chunks()), lines)) yield { ...input, isListed: true };
    }
  }
  yield* given;
}

function inputsIn(name: string, bytes: Buffer, byLine: boolean | undefined): Input[] {
  if (bytes.length === 0 && name === STDIN) return [];
  if (isReadableImage(bytes) || !looksLikeText(bytes))
    return [{ name, instance: { image: bytes.toString('base64') } }];
  const text = decodeText(bytes);
  if (byLine)
    return linesOf(text).map(({ line }) => ({
      name: shortened(line, NAME_WIDTH),
      instance: { text: line },
      isListed: true,
    }));
  const isJson = name === STDIN ? startsAsJson(text) : /\.(jsonl?|ndjson)$/i.test(name);
  return isJson ? jsonInputs(name, text) : [{ name, instance: { text } }];
}

function linesOf(text: string): { line: string; number: number }[] {
  return text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ line, number: index + 1 }))
    .filter(({ line }) => line.trim() !== '');
}

function startsAsJson(text: string): boolean {
  return /^\s*[[{]/.test(text) && (tryJson(text) ?? tryJson(linesOf(text)[0].line)) !== undefined;
}

function jsonInputs(name: string, text: string): Input[] {
  const whole = /\.(jsonl|ndjson)$/i.test(name) ? undefined : tryJson(text);
  if (whole === undefined) {
    return linesOf(text).map(({ line, number }) => {
      const value = tryJson(line);
      if (value === undefined) throw new Error(`${name} is neither JSON nor JSON Lines: see line ${number}.`);
      return { name: `${name}:${number}`, instance: instanceOf(value), isListed: true };
    });
  }
  const list = (whole as { instances?: unknown } | null)?.instances ?? whole;
  if (!Array.isArray(list) || typeof list[0] === 'number') return [{ name, instance: instanceOf(whole) }];
  return list.map((value, index) => ({
    name: `${name}:${index + 1}`,
    instance: instanceOf(value),
    isListed: true,
  }));
}

/** An instance as /predict takes it, or a bare text, vector or record. */
function instanceOf(value: unknown): unknown {
  if (typeof value === 'string') return { text: value };
  if (Array.isArray(value)) return { vector: value };
  const fields = Object.keys(value ?? {});
  return fields.length === 1 && INSTANCE_FIELDS.includes(fields[0]) ? value : { record: value };
}
