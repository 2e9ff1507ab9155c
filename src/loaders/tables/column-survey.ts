import { LARGEST_FLOAT32 } from '../vectors/number-scanner.js';
import { isMissing, parseNumber } from './cells.js';

const MOST_DISTINCT = 200;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu;

export interface Sighting {
  readonly cell: string;
  readonly table: string;
  readonly line: number;
}

/** What the cells of one column are, in a fixed amount of memory. */
export class ColumnSurvey {
  /** Cells that are not blank. */
  filled = 0;
  numbers = 0;
  /** Cells that are neither numbers nor marks for a missing one. */
  words = 0;
  /** Numbers that can be read only with a decimal point, only with a decimal comma, or both ways to different values. */
  points = 0;
  commas = 0;
  ambiguous?: Sighting;
  firstWord?: Sighting;
  hasFractions = false;
  /** Whether it holds numbers such as `007`. */
  hasCodes = false;
  isRespelled = false;
  private readonly sums = { point: 0, comma: 0 };
  private readonly seen = new Set<string>();
  private sampled = 0;
  private sampledWords = 0;

  constructor(readonly name: string) {}

  add(text: string, table: string, line: number): void {
    const cell = text.trim();
    if (cell === '') return;
    this.filled++;
    if (this.seen.size < MOST_DISTINCT && this.sampled < 50 * MOST_DISTINCT) this.sample(cell);
    const point = parseNumber(cell, false);
    const isPlain = String(point) === cell && cell !== 'NaN';
    const comma = isPlain && Number.isInteger(point) ? point : parseNumber(cell, true);
    const value = Number.isNaN(point) ? comma : point;
    if (!isPlain) this.isRespelled = true;
    if (Number.isNaN(value)) {
      if (isMissing(cell)) return;
      this.words++;
      this.firstWord ??= { cell, table, line };
      return;
    }
    this.numbers++;
    if (Number.isNaN(comma)) this.points++;
    else if (Number.isNaN(point)) this.commas++;
    else if (point !== comma) this.ambiguous ??= { cell, table, line };
    if (!isPlain && /^0\d+$/.test(cell)) this.hasCodes = true;
    if (!Number.isInteger(value)) this.hasFractions = true;
    if (Math.abs(value) > 2 ** 24 || (isPlain && cell.length > 7)) this.isRespelled = true;
    if (Math.abs(value) > LARGEST_FLOAT32) return;
    this.sums.point += value;
    this.sums.comma += Number.isNaN(comma) ? value : comma;
  }

  mean(decimalComma: boolean): number {
    return (decimalComma ? this.sums.comma : this.sums.point) / Math.max(1, this.numbers);
  }

  /** Of the first cells. */
  get distinctShare(): number {
    return this.seen.size / Math.max(1, this.sampled);
  }

  get wordsPerCell(): number {
    return this.sampledWords / Math.max(1, this.sampled);
  }

  private sample(cell: string): void {
    const start = cell.slice(0, 100);
    // A copy: a slice would keep the whole cell in memory.
    this.seen.add(cell.length > 100 ? Buffer.from(start).toString() : cell);
    this.sampled++;
    this.sampledWords +=
      cell.length < 3 ? 1 : start.split(/\s+/).length + (start.match(UNSPACED_SCRIPT)?.length ?? 0) / 4;
  }
}
