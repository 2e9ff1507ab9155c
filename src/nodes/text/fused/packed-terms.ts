/** Terms end to end, which cross threads and hash far faster than strings do. */
export interface PackedTerms {
  /** UTF-16 code units, the low byte first. */
  readonly bytes: Uint8Array;
  /** Where each term starts, in code units, and where the last ends. */
  readonly offsets: Int32Array;
}

// The optimizer fuses a vocabulary again for each pass over the data.
const packed = new WeakMap<readonly string[], PackedTerms>();

export function packTerms(terms: readonly string[]): PackedTerms {
  let result = packed.get(terms);
  if (!result) {
    const offsets = new Int32Array(terms.length + 1);
    for (let index = 0; index < terms.length; index++)
      offsets[index + 1] = offsets[index] + terms[index].length;
    result = { bytes: new Uint8Array(Buffer.from(terms.join(''), 'utf16le')), offsets };
    packed.set(terms, result);
  }
  return result;
}
