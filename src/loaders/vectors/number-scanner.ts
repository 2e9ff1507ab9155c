const [PLUS, MINUS, POINT, ZERO, SPACE, TAB, RETURN] = Buffer.from('+-.0 \t\r');
const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

export const LARGEST_FLOAT32 = 3.4028234663852886e38;

/** Reads numbers straight from a block of lines, several times as fast as by way of strings. */
export class NumberScanner {
  position = 0;

  constructor(readonly bytes: Buffer) {}

  /** The number at `position`, which moves past it; NaN if there is none. It equals what `Number` gives. */
  number(): number {
    const { bytes, position: start } = this;
    let at = start;
    const isNegative = bytes[at] === MINUS;
    if (isNegative || bytes[at] === PLUS) at++;
    const first = at;
    let value = 0;
    let digit = bytes[at] - ZERO;
    for (; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) value = 10 * value + digit;
    let digits = at - first;
    if (bytes[at] === POINT) {
      const point = ++at;
      for (digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO)
        value = 10 * value + digit;
      digits += at - point;
      if (digits <= 15) value /= POWERS_OF_TEN[at - point];
    }
    this.position = at;
    if (digits === 0) return Number.NaN;
    if (digits > 15 || (bytes[at] | 32) === 101) return this.longNumber(start);
    return isNegative ? -value : value;
  }

  /** Moves past spaces, tabs and a carriage return, and gives the next byte. */
  skipBlanks(): number {
    let byte = this.bytes[this.position];
    while (byte === SPACE || byte === TAB || byte === RETURN) byte = this.bytes[++this.position];
    return byte;
  }

  /** The text from `start` to the next white space. `position` moves to its end. */
  word(start = this.position): string {
    this.position = start;
    while (this.bytes[this.position] > SPACE) this.position++;
    return this.bytes.toString('utf8', start, this.position);
  }

  private longNumber(start: number): number {
    const { bytes } = this;
    let at = this.position;
    if ((bytes[at] | 32) === 101) {
      at += bytes[at + 1] === PLUS || bytes[at + 1] === MINUS ? 2 : 1;
      while (bytes[at] >= ZERO && bytes[at] <= ZERO + 9) at++;
    }
    this.position = at;
    return Number(bytes.toString('latin1', start, at));
  }
}
