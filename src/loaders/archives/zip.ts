import { isUtf8 } from 'node:buffer';
import { closeSync, createReadStream, openSync, readSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { crc32, inflateRawSync } from 'node:zlib';
import yauzl from 'yauzl';
import type { DataFile } from '../bytes/data-file.js';
import { damaged, unsupported } from '../messages.js';
import type { Reading } from '../reading.js';
import { type Archive, type Entry, requireFewEntries } from './archive.js';

const SMALL_BYTES = 2 ** 20;
const [STORED, DEFLATED] = [0, 8];

/** Reads at once: for the many small reads of a zip, a trip to the thread pool costs more than the read. */
class DirectReader extends yauzl.RandomAccessReader {
  readonly descriptor: number;

  constructor(private readonly path: string) {
    super();
    this.descriptor = openSync(path, 'r');
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return createReadStream(this.path, { start, end: end - 1 });
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, bytes?: number) => void,
  ): void {
    try {
      process.nextTick(done, null, readSync(this.descriptor, buffer, offset, length, position));
    } catch (error) {
      process.nextTick(done, error);
    }
  }
}

export function zipArchive({ name, path, size }: DataFile, reading: Reading): Archive {
  if (path === undefined || size === undefined)
    throw unsupported(`${name} is a zip or workbook inside another archive. Send it on its own.`);
  const meter = reading.unpackMeter(name);
  const entries = async function* (): AsyncGenerator<Entry> {
    const reader = new DirectReader(path);
    try {
      const zip = await yauzl.fromRandomAccessReaderPromise(reader, size, {
        decodeStrings: false,
        autoClose: false,
      });
      requireFewEntries(name, zip.entryCount, reading);
      let unpacked = 0;
      for await (const entry of zip.eachEntry()) {
        unpacked += entry.uncompressedSize;
        meter(unpacked);
        const entryName = nameOf(entry);
        if (/[/\\]$/.test(entryName) || isLink(entry)) continue;
        const chunks = (): AsyncIterable<Buffer> => contentOf(zip, entry, reader, `${entryName} in ${name}`);
        yield { name: entryName, size: entry.uncompressedSize, chunks };
      }
    } catch (error) {
      throw damaged(name, 'a zip archive', error);
    } finally {
      closeSync(reader.descriptor);
    }
  };
  return { name, entries };
}

/** macOS and Linux write UTF-8 names without saying so. */
function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: yauzl.Entry): string {
  return isUtf8(fileNameRaw)
    ? fileNameRaw.toString()
    : yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, true);
}

function isLink({ externalFileAttributes }: yauzl.Entry): boolean {
  return externalFileAttributes >>> 28 === 0xa;
}

async function* contentOf(
  zip: yauzl.ZipFile,
  entry: yauzl.Entry,
  reader: DirectReader,
  name: string,
): AsyncGenerator<Buffer> {
  if (entry.isEncrypted()) throw unsupported(`${name} is encrypted. Zip it again without a password.`);
  if (entry.compressionMethod !== STORED && entry.compressionMethod !== DEFLATED)
    throw unsupported(
      `${name} uses zip method ${entry.compressionMethod}. Zip it again with Deflate, or use tar.gz.`,
    );
  try {
    const isSmall = Math.max(entry.compressedSize, entry.uncompressedSize) <= SMALL_BYTES;
    const chunks = isSmall ? [await readSmall(zip, entry, reader)] : await zip.openReadStreamPromise(entry);
    let checksum = 0;
    for await (const chunk of chunks) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error('wrong checksum');
  } catch (error) {
    throw damaged(name, 'a zip entry', error);
  }
}

async function readSmall(
  zip: yauzl.ZipFile,
  entry: yauzl.Entry,
  { descriptor }: DirectReader,
): Promise<Buffer> {
  const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
  const packed = Buffer.alloc(entry.compressedSize);
  readSync(descriptor, packed, 0, packed.length, fileDataStart);
  if (entry.compressionMethod === STORED || packed.length === 0) return packed;
  return inflateRawSync(packed, { maxOutputLength: Math.max(1, entry.uncompressedSize) });
}
