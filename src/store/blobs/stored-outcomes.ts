import { decodeTensorFile, encodeTensorFile } from '../../core/data/tensor-file.js';
import type { Outcomes } from '../../evaluation/types.js';
import type { Blobs } from './blobs.js';

/** Gives the hash of the blob: a safetensors file with a tensor for each field. */
export function writeOutcomes(blobs: Blobs, { rows, actual, predicted, scores }: Outcomes): Promise<string> {
  const tensors = new Map(Object.entries({ rows, actual, predicted, scores }));
  return blobs.put(encodeTensorFile({ metadata: { outcomesVersion: '1' }, tensors }));
}

export async function readOutcomes(blobs: Blobs, hash: string): Promise<Outcomes> {
  return Object.fromEntries(decodeTensorFile(await blobs.get(hash)).tensors) as unknown as Outcomes;
}
