import { limitExceeded } from '../../core/limits.js';
import { type ByteSource, readStart } from '../bytes/data-file.js';
import type { Reading } from '../reading.js';

/** A file in an archive, which can be read once, before the next is asked for. Its name is only ever a label. */
export interface Entry extends ByteSource {
  readonly size: number;
}

export interface Archive {
  readonly name: string;
  /** The files, in the same order each time. */
  entries(): AsyncIterable<Entry>;
}

export function requireFewEntries(name: string, count: number, { limits }: Reading): void {
  if (count > limits.archiveEntries)
    throw limitExceeded(limits, 'archiveEntries', `${name} has too many entries`);
}

export function readEntry(entry: Entry, { limits }: Reading): Promise<Buffer> {
  if (entry.size > limits.lineBytes)
    throw limitExceeded(limits, 'lineBytes', `${entry.name} has too many bytes for one item`);
  return readStart(entry.chunks(), entry.size + 1);
}

/** The folders and the file name in an entry's name, as Windows or Unix writes it. */
export function pathParts(name: string): string[] {
  return name.split(/[/\\]/).filter((part) => part !== '' && part !== '.' && part !== '..');
}

/** A file about the data. */
export function isNotice(name: string): boolean {
  return /(^|[/\\])(readme|licen[cs]e)(\.(txt|md|html))?$/i.test(name);
}

/** What desktops and tools leave behind. */
export function isLitter(part: string): boolean {
  return /^(\.|~\$|(__MACOSX|__pycache__|@eaDir|\$RECYCLE\.BIN|Thumbs\.db|desktop\.ini|Icon\r)$)/i.test(part);
}

/** An entry as a file that can be read more than once. */
export function entryAsFile(archive: Archive, position: number, { name, size }: Entry): ByteSource {
  async function* chunks(): AsyncGenerator<Buffer> {
    let seen = 0;
    for await (const entry of archive.entries()) {
      if (seen++ < position) continue;
      yield* entry.chunks();
      return;
    }
  }
  return { name, size, chunks };
}
