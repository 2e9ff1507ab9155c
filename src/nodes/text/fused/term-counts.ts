import { fewestDocuments, type Selection } from '../most-common.js';
import type { PackedTerms } from './packed-terms.js';
import { closeTextKernel, explainFull, openTextKernel, type TextKernel } from './text-kernel.js';

export interface TermCounts extends PackedTerms {
  /** How many documents hold each term. */
  readonly documents: Int32Array;
}

/** A copy of a kernel's table. */
export function countsIn(kernel: TextKernel): TermCounts {
  const { buffer } = kernel.memory;
  const terms = kernel.termCount();
  const offsets = new Int32Array(buffer, kernel.offsetsAt() >>> 0, terms + 1).slice();
  return {
    bytes: new Uint8Array(buffer, kernel.unitsAt() >>> 0, 2 * offsets[terms]).slice(),
    offsets,
    documents: new Int32Array(buffer, kernel.documentsAt() >>> 0, terms).slice(),
  };
}

/** What `mostCommon` gives for the sum of some counts. */
export function mostCommonIn(parts: readonly TermCounts[], selection: Selection): string[] {
  try {
    const kernel = openTextKernel();
    for (const part of parts) addCounts(kernel, part);
    const { bytes, offsets, documents } = countsIn(kernel);
    const kept = Math.min(selection.features, kernel.listRanked(fewestDocuments(documents, selection)));
    const terms = stringsOf(
      { bytes, offsets },
      new Int32Array(kernel.memory.buffer, kernel.foundAt() >>> 0, kept),
    );
    closeTextKernel(kernel);
    return terms;
  } catch (error) {
    throw explainFull(error);
  }
}

function addCounts(kernel: TextKernel, { bytes, offsets, documents }: TermCounts): void {
  const [text, list] = [kernel.textAt(bytes.length / 2) >>> 0, kernel.listAt(documents.length) >>> 0];
  const { buffer } = kernel.memory;
  new Uint8Array(buffer, text).set(bytes);
  new Int32Array(buffer, list).set(offsets);
  new Int32Array(buffer, list + offsets.byteLength).set(documents);
  kernel.addListed(documents.length);
}

function stringsOf({ bytes, offsets }: PackedTerms, picks: Int32Array): string[] {
  const joined = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const terms = new Array<string>(picks.length);
  for (let pick = 0; pick < picks.length; pick++)
    terms[pick] = joined.toString('utf16le', 2 * offsets[picks[pick]], 2 * offsets[picks[pick] + 1]);
  return terms;
}
