import { readFile } from 'node:fs/promises';
import type { FittedPipeline } from '../core/fitted-pipeline.js';
import { type DecodeOptions, decodePipeline, encodePipeline } from './pipe-file.js';
import { replaceFile } from './replace-file.js';

/** Writes a `.pipe` file. A failed write leaves an earlier file at `path` as it was. */
export async function savePipeline(pipeline: FittedPipeline<never, unknown>, path: string): Promise<void> {
  await replaceFile(path, encodePipeline(pipeline));
}

export async function loadPipeline<A = unknown, B = unknown>(
  path: string,
  options?: DecodeOptions,
): Promise<FittedPipeline<A, B>> {
  return decodePipeline(await readFile(path), options);
}
