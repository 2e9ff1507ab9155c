import { accessSync, constants, type Stats, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';

export function factsOf(path: string): Stats {
  const facts = statSync(path, { throwIfNoEntry: false });
  if (!facts) throw new Error(`There is no file or folder at ${path}.`);
  return facts;
}

export function requireFile(path: string): void {
  if (factsOf(path).isDirectory()) throw new Error(`${path} is a folder. Give a file.`);
}

/** Checked first, so that a typing mistake does not cost a whole training. */
export function requireWritable(path: string): void {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${path} is a folder. Give --out the name of a file.`);
  try {
    accessSync(dirname(path), constants.W_OK);
  } catch (cause) {
    throw new Error(`${path} cannot be written: its folder is missing or read-only.`, { cause });
  }
}

/** Whether a model's argument names a file, and not a model on the server. */
export function isPipeFile(model: string): boolean {
  return /\.pipe$|[/\\]/i.test(model);
}

export function modelNameOf(path: string): string {
  return basename(path).replace(/\.pipe$/i, '');
}
