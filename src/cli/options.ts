import { resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type DataFormat, dataFormats } from '../loaders/types.js';
import { readSettings, type Settings } from '../store/settings.js';

export const DEFAULT_URL = 'http://127.0.0.1:8080';

export interface PluginOptions {
  readonly plugin?: string[];
}

export interface ClientOptions {
  readonly url?: string;
  readonly key?: string;
  readonly json?: boolean;
}

export interface DataOptions {
  readonly format?: DataFormat;
  readonly label?: string;
  readonly encoding?: string;
  readonly shape?: string;
}

export interface SampleOptions {
  readonly sample?: number;
  readonly seed?: number;
}

/** Adds what every client of the API takes, and the examples of its help. */
export function asClient(command: Command, ...examples: string[]): Command {
  return command
    .optionsGroup('Server and output:')
    .addOption(new Option('--url <url>', `the service; ${DEFAULT_URL} by default`).env('LINTEL_URL'))
    .addOption(new Option('--key <key>', 'its API key').env('LINTEL_API_KEY'))
    .option('--json', 'print the result as JSON')
    .addHelpText('after', ['\nExamples:', ...examples].join('\n  '));
}

export function withDataOptions(command: Command): Command {
  return command
    .optionsGroup('Reading the data:')
    .addOption(new Option('--format <format>', 'detected by default').choices(dataFormats))
    .option('--label <column>', 'the label column, by name or by position from 1')
    .option('--encoding <name>', 'such as windows-1252; detected by default')
    .option('--shape <size>', 'such as 28x28: vectors are images, and pictures are resized')
    .option('--sample <share>', 'use this share of the rows, such as 0.2', parseShare)
    .option('--seed <number>', 'seeds all that is random; 0 by default', parseWhole);
}

export function dataOptionsOf({ format, label, encoding, shape }: DataOptions): DataOptions {
  return { format, label, encoding, shape };
}

export function pluginOption(): Option {
  return new Option(
    '--plugin <module>',
    'load the custom nodes that a module exports; may be repeated',
  ).argParser(repeated(resolve));
}

export function settingsWith({ plugin = [] }: PluginOptions): Settings {
  const settings = readSettings();
  return { ...settings, plugins: [...new Set([...settings.plugins, ...plugin])] };
}

export function repeated<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

function numberThat(isValid: (value: number) => boolean, rule: string): (text: string) => number {
  return (text) => {
    if (text.trim() !== '' && isValid(Number(text))) return Number(text);
    throw new InvalidArgumentError(`It must be ${rule}.`);
  };
}

export const parseShare = numberThat((value) => value > 0 && value <= 1, 'above 0 and at most 1');
export const parseWhole = numberThat(Number.isSafeInteger, 'a whole number');
export const parseCount = numberThat(
  (value) => Number.isSafeInteger(value) && value > 0,
  'a whole number from 1',
);
export const parseSeconds = numberThat((value) => Number.isFinite(value) && value > 0, 'a number of seconds');

/** Undefined if it is not JSON. */
export function tryJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** `name=value`. The value is JSON, or else text. */
export function parseParam(text: string): [string, unknown] {
  const [name, value] = splitAssignment(text);
  const json = tryJson(value);
  return [name, json === undefined ? value : json];
}

/** `name=a,b,c` or `name=[a,b,c]`. */
export function parseGridAxis(text: string): [string, unknown[]] {
  const [name, values] = splitAssignment(text);
  const list = tryJson(values.startsWith('[') ? values : `[${values}]`);
  return [name, Array.isArray(list) ? list : values.split(',').map((value) => tryJson(value) ?? value)];
}

export function parseVector(text: string): number[] {
  const cells = text
    .replace(/^\s*\[|\]\s*$/g, '')
    .trim()
    .split(/\s*,\s*|\s+/);
  if (cells.every((cell) => cell !== '' && Number.isFinite(Number(cell)))) return cells.map(Number);
  throw new InvalidArgumentError('It must be numbers with commas between them, such as 5.1,3.5,1.4.');
}

export function parseRecord(text: string): Record<string, unknown> {
  const record = tryJson(text);
  if (typeof record === 'object' && record !== null && !Array.isArray(record)) return { ...record };
  throw new InvalidArgumentError('It must be a JSON object, such as \'{"plan": "pro", "age": 41}\'.');
}

function splitAssignment(text: string): [string, string] {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('It must be name=value.');
  return [text.slice(0, at), text.slice(at + 1)];
}
