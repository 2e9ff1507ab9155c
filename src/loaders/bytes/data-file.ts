import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { damaged } from '../messages.js';
import type { Reading } from '../reading.js';

export const HEAD_BYTES = 256 * 1024;
const CHUNK_BYTES = 256 * 1024;

/** Bytes that can be read more than once. */
export interface ByteSource {
  readonly name: string;
  /** Unknown for gzipped content. */
  readonly size?: number;
  /** Set when the bytes are exactly those of a file on disk. */
  readonly path?: string;
  chunks(): AsyncIterable<Buffer>;
}

/** A file's content, gunzipped if need be. */
export interface DataFile extends ByteSource {
  /** The first `HEAD_BYTES`. */
  readonly head: Buffer;
}

export function fileOnDisk(path: string, name: string, size: number): ByteSource {
  return { name, path, size, chunks: () => createReadStream(path, { highWaterMark: CHUNK_BYTES }) };
}

export async function openDataFile(source: ByteSource, reading: Reading): Promise<DataFile> {
  const head = await readStart(source.chunks(), HEAD_BYTES);
  if (head[0] !== 0x1f || head[1] !== 0x8b) return { ...source, head };
  const meter = reading.unpackMeter(source.name);
  const chunks = (): AsyncIterable<Buffer> => gunzip(source, meter);
  return { name: source.name, chunks, head: await readStart(chunks(), HEAD_BYTES) };
}

/** Up to `length` bytes. */
export async function readStart(chunks: AsyncIterable<Buffer>, length: number): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let total = 0;
  for await (const chunk of chunks) {
    pieces.push(chunk);
    total += chunk.length;
    if (total >= length) break;
  }
  return (pieces.length === 1 ? pieces[0] : Buffer.concat(pieces)).subarray(0, length);
}

/** Pipes chunks into a stream. An error on either side ends both, and reaches whoever reads the stream. */
export function feed<S extends NodeJS.WritableStream>(chunks: AsyncIterable<Buffer>, stream: S): S {
  pipeline(Readable.from(chunks, { objectMode: false }), stream, () => {});
  return stream;
}

async function* gunzip(source: ByteSource, meter: (bytes: number) => void): AsyncGenerator<Buffer> {
  let bytes = 0;
  try {
    for await (const chunk of feed(source.chunks(), createGunzip({ chunkSize: CHUNK_BYTES }))) {
      bytes += chunk.length;
      meter(bytes);
      yield chunk;
    }
  } catch (error) {
    throw damaged(source.name, 'gzip', error);
  }
}
