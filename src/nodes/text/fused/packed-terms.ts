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

export function unitsOf({ bytes }: PackedTerms): Uint16Array {
  const aligned = bytes.byteOffset % 2 === 0 ? bytes : new Uint8Array(bytes);
  return new Uint16Array(aligned.buffer, aligned.byteOffset, aligned.length / 2);
}

/** Fewer arguments than any stack holds. */
const UNITS_IN_CALL = 4096;

/** `fromCharCode` gives flat strings, of one byte a character where it can. They sort far faster than slices. */
export function termReader(terms: PackedTerms): (index: number) => string {
  const units = unitsOf(terms);
  return (index: number): string => {
    const end = terms.offsets[index + 1];
    let term = '';
    for (let start = terms.offsets[index]; start < end; start += UNITS_IN_CALL)
      term += Reflect.apply(
        String.fromCharCode,
        undefined,
        units.subarray(start, Math.min(end, start + UNITS_IN_CALL)),
      );
    return term;
  };
}
