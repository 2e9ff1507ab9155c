import type { ByteSource } from './data-file.js';

/** The bytes after the first `skip`, in blocks of `size`. Only the last may be shorter. */
export async function* blocksOf(file: ByteSource, size: number, skip = 0): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = [];
  let [held, toSkip] = [0, skip];
  for await (const chunk of file.chunks()) {
    let start = Math.min(toSkip, chunk.length);
    toSkip -= start;
    while (start < chunk.length) {
      const piece = chunk.subarray(start, start + size - held);
      pieces.push(piece);
      held += piece.length;
      start += piece.length;
      if (held < size) break;
      yield Buffer.concat(pieces);
      [pieces, held] = [[], 0];
    }
  }
  if (held > 0) yield Buffer.concat(pieces);
}
