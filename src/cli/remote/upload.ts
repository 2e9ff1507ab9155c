import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { pack } from 'tar-stream';
import { messageOf } from '../../core/errors.js';
import type { Entry } from '../../loaders/archives/archive.js';
import { filesIn } from '../../loaders/archives/plain-folder.js';
import { CommandError, EXIT } from '../exit.js';
import { factsOf } from '../paths.js';
import type { Report } from '../terminal/progress.js';

type Chunks = AsyncIterable<Uint8Array>;
/** Passes a file's bytes on, and counts them. */
type Meter = (chunks: Chunks) => Chunks;

interface Part {
  readonly name: string;
  readonly size: number;
  content(meter: Meter): Chunks;
}

/** To be spread into the options of a call that takes files. */
export interface Upload {
  readonly body: never;
  readonly bodySerializer: () => ReadableStream;
  readonly headers: Readonly<Record<string, string>>;
  readonly duplex: 'half';
}

/** A form that is read from the disk as it is sent. A folder is one part, a tar archive, however many files it has. */
export function uploadOf(paths: readonly string[], report: Report): Upload {
  const parts = paths.map(partOf);
  const total = parts.reduce((sum, { size }) => sum + size, 0);
  const boundary = randomUUID();
  let sent = 0;
  async function* meter(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      sent += chunk.length;
      if (sent < total) report(sent / total);
      yield chunk;
    }
  }
  async function* form(): AsyncGenerator<Uint8Array> {
    for (const { name, content } of parts) {
      const disposition = `form-data; name="file"; filename="${name.replace(/["\\\p{Cc}]/gu, '_')}"`;
      yield Buffer.from(`--${boundary}\r\nContent-Disposition: ${disposition}\r\n\r\n`);
      try {
        yield* content(meter);
      } catch (cause) {
        throw new CommandError(EXIT.failed, `${name} could not be read: ${messageOf(cause)}`, { cause });
      }
      yield Buffer.from('\r\n');
    }
    yield Buffer.from(`--${boundary}--\r\n`);
    report(1, 'The server is reading it');
  }
  return {
    body: paths as never,
    bodySerializer: () => ReadableStream.from(form()),
    headers: { 'content-type': `multipart/form-data; boundary=${boundary}` },
    duplex: 'half',
  };
}

function partOf(path: string): Part {
  const facts = factsOf(path);
  const name = basename(resolve(path));
  if (!facts.isDirectory())
    return { name, size: facts.size, content: (meter) => meter(createReadStream(path)) };
  const entries = [...filesIn(path)];
  if (entries.length === 0)
    throw new Error(`The folder ${path} has no files. Give it a folder for each class.`);
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  return { name, size, content: (meter) => tarOf(entries, meter) };
}

function tarOf(entries: readonly Entry[], meter: Meter): Chunks {
  const tar = pack();
  const fill = async (): Promise<void> => {
    for (const { name, size, chunks } of entries)
      await pipeline(Readable.from(meter(chunks())), tar.entry({ name, size }));
    tar.finalize();
  };
  fill().catch((error: Error) => tar.destroy(error));
  return tar as Chunks;
}
