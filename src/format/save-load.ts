import { randomUUID } from 'node:crypto';
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import type { FittedPipeline } from '../core/fitted-pipeline.js';
import { type DecodeOptions, decodePipeline, encodePipeline } from './pipe-file.js';

/** Writes a `.pipe` file. A failed write leaves an earlier file at `path` as it was. */
export async function savePipeline(pipeline: FittedPipeline<never, unknown>, path: string): Promise<void> {
  const bytes = encodePipeline(pipeline);
  const partial = `${path}.${randomUUID()}.partial`;
  try {
    await writeFile(partial, bytes, { flush: true });
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}

export async function loadPipeline<A = unknown, B = unknown>(
  path: string,
  options?: DecodeOptions,
): Promise<FittedPipeline<A, B>> {
  return decodePipeline(await readFile(path), options);
}
