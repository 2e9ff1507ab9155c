import { isUtf8 } from 'node:buffer';
import { extract } from 'tar-stream';
import { type DataFile, feed } from '../bytes/data-file.js';
import { damaged } from '../messages.js';
import type { Reading } from '../reading.js';
import { type Archive, type Entry, requireFewEntries } from './archive.js';

// tar-stream's types leave this option out.
const OPTIONS: object = { filenameEncoding: 'latin1' };

/** Links and devices are never followed. */
export function tarArchive(file: DataFile, reading: Reading): Archive {
  async function* contentOf(stream: AsyncIterator<Buffer>): AsyncGenerator<Buffer> {
    try {
      // Not a for-await loop: leaving one early would destroy the whole archive's stream.
      for (let next = await stream.next(); !next.done; next = await stream.next()) yield next.value;
    } catch (error) {
      throw damaged(file.name, 'a tar archive', error);
    }
  }
  async function* entries(): AsyncGenerator<Entry> {
    let count = 0;
    try {
      for await (const stream of feed(file.chunks(), extract(OPTIONS))) {
        reading.throwIfCancelled();
        requireFewEntries(file.name, ++count, reading);
        const { name, type, size = 0 } = stream.header;
        const content = stream[Symbol.asyncIterator]() as AsyncIterator<Buffer>;
        if (type === 'file' || type === 'contiguous-file')
          yield { name: decodeName(name), size, chunks: () => contentOf(content) };
        else if (type === 'directory' && size > 0) continue;
        else if (type !== 'directory') reading.warnings.add(`Skipped the links in ${file.name}.`);
        while (!(await content.next()).done);
      }
    } catch (error) {
      throw damaged(file.name, 'a tar archive', error);
    }
  }
  return { name: file.name, entries };
}

/** Names are read a byte to a character, so that one which is not UTF-8 keeps its letters. */
function decodeName(name: string): string {
  if (!/[\x80-\xff]/.test(name) || /[\u0100-\uffff]/.test(name)) return name;
  const bytes = Buffer.from(name, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : name;
}
