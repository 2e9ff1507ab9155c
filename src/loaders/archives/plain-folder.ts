import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileOnDisk, HEAD_BYTES } from '../bytes/data-file.js';
import type { Reading } from '../reading.js';
import { type Archive, type Entry, isLitter, requireFewEntries } from './archive.js';

/** A folder on this machine, in the order of its names. Its links are followed, as its owner named it. */
export function plainFolder(path: string, name: string, reading: Reading): Archive {
  async function* entries(): AsyncGenerator<Entry> {
    let count = 0;
    for (const entry of filesIn(path)) {
      reading.throwIfCancelled();
      requireFewEntries(name, ++count, reading);
      yield entry;
    }
  }
  return { name, entries };
}

/** Each file's name starts with `prefix`, by default the folder's own name. */
export function filesIn(
  folder: string,
  prefix: string = basename(resolve(folder)).replace(/^\./, '_'),
): Generator<Entry> {
  return walk(folder, prefix, []);
}

function* walk(folder: string, prefix: string, above: readonly string[]): Generator<Entry> {
  const real = realpathSync(folder);
  if (above.includes(real)) return;
  for (const child of readdirSync(folder).sort()) {
    if (isLitter(child)) continue;
    const [path, name] = [join(folder, child), `${prefix}/${child}`];
    const facts = statSync(path, { throwIfNoEntry: false });
    if (facts?.isDirectory()) yield* walk(path, name, [...above, real]);
    else if (facts?.isFile()) yield entryOnDisk(path, name, facts.size);
  }
}

export function entryOnDisk(path: string, name: string, size: number): Entry {
  async function* whole(): AsyncGenerator<Buffer> {
    yield readFileSync(path);
  }
  return { name, size, chunks: size <= HEAD_BYTES ? whole : fileOnDisk(path, name, size).chunks };
}
