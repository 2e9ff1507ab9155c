import { concatArrays } from '../../core/data/arrays.js';
import { type Limits, limitExceeded } from '../../core/limits.js';
import { invalid, lineOf, quote } from '../messages.js';
import { NEWLINE, type TextFile } from '../text/text-file.js';
import { LARGEST_FLOAT32, NumberScanner } from './number-scanner.js';

const [COLON, HASH, SPACE] = Buffer.from(':# ');

/** Parses `label index:value ...` lines. Its fields hold the current row. */
export class LibsvmParser {
  label = '';
  length = 0;
  lowest = 0;
  highest = 0;
  indices = new Int32Array(1024);
  values = new Float32Array(1024);
  private line = 0;
  private scanner = new NumberScanner(Buffer.alloc(0));

  constructor(
    private readonly file: TextFile,
    private readonly limits: Limits,
  ) {}

  start(block: Buffer): void {
    this.scanner = new NumberScanner(block);
  }

  /** False at the end of the block. */
  nextRow(): boolean {
    const { scanner } = this;
    while (scanner.position < scanner.bytes.length) {
      this.line++;
      const first = scanner.skipBlanks();
      const isRow = first !== NEWLINE && first !== HASH;
      if (isRow) {
        this.readLabel();
        this.readFeatures();
      }
      scanner.position = scanner.bytes.indexOf(NEWLINE, scanner.position) + 1;
      if (isRow) return true;
    }
    return false;
  }

  private readLabel(): void {
    const word = this.scanner.word();
    if (word === '' || /[:,]|^[+-]?(nan|inf(inity)?)$/i.test(word))
      throw invalid(`${this.place()}: expected one label at the start of the line, not ${quote(word)}.`);
    const value = /^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(word) ? Number(word) : Number.NaN;
    this.label = Math.abs(value) <= Number.MAX_SAFE_INTEGER ? String(value) : word;
  }

  private readFeatures(): void {
    const { scanner } = this;
    const { bytes } = scanner;
    const limit = Math.min(this.limits.featureIndex, 2 ** 31 - 2);
    let [length, lowest, highest, ascends] = [0, limit, -1, true];
    for (let next = scanner.skipBlanks(); next !== NEWLINE && next !== HASH; next = scanner.skipBlanks()) {
      const start = scanner.position;
      const index = scanner.number();
      if (!(index >= 0 && Number.isInteger(index) && bytes[scanner.position] === COLON)) {
        if (scanner.word(start).startsWith('qid:')) continue;
        throw invalid(
          `${this.place()}: expected index:value, as in 3:0.5, not ${quote(scanner.word(start))}.`,
        );
      }
      if (index > limit)
        throw limitExceeded(this.limits, 'featureIndex', `${this.place()}: the index ${index} is too high`);
      scanner.position++;
      const value = scanner.number();
      const after = bytes[scanner.position];
      if (!(Math.abs(value) <= LARGEST_FLOAT32) || (after > SPACE && after !== HASH))
        throw invalid(
          `${this.place()}: the value in ${quote(scanner.word(start))} is not a finite 32-bit number. Mend or remove it.`,
        );
      if (length === this.indices.length) this.grow();
      this.indices[length] = index;
      this.values[length++] = value;
      if (index > highest) highest = index;
      else ascends = false;
      if (index < lowest) lowest = index;
    }
    this.length = length;
    this.lowest = lowest;
    this.highest = highest;
    if (!ascends) this.requireDistinct();
  }

  private requireDistinct(): void {
    const sorted = this.indices.slice(0, this.length).sort();
    const repeated = sorted.find((index, position) => index === sorted[position + 1]);
    if (repeated !== undefined)
      throw invalid(`${this.place()}: the index ${repeated} stands twice. Keep one of them.`);
  }

  private grow(): void {
    this.indices = concatArrays([this.indices, this.indices]);
    this.values = concatArrays([this.values, this.values]);
  }

  private place(): string {
    return lineOf(this.file, this.line);
  }
}
