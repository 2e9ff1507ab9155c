import { cleanName } from '../labels.js';
import { invalid, quote } from '../messages.js';
import { LARGEST_FLOAT32 } from '../vectors/number-scanner.js';

const LONGEST_NUMBER = 400;
const MISSING = /^(|na|n\/a|n\.a\.|nan|null|none|nil|\?|-+|–|—|\.|\\n|<na>|#n\/a|#(div\/0|value|num|ref)!)$/i;
const INFINITE = /^[+-]?(inf(inity)?|∞)$/i;
const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const UNITS = /^([+-]?)\p{Sc}\s?|\s?[\p{Sc}%]$/gu;
const GROUPED_WITH_POINT = /^[+-]?[1-9]\d{0,2}((,\d{2,3})*,\d{3}|(['’\s]\d{3})+)(\.\d*)?$/;
const GROUPED_WITH_COMMA = /^[+-]?[1-9]\d{0,2}((\.\d{3})+|(['’\s]\d{3})+)(,\d*)?$/;

/** How spreadsheets and statistics programs write a missing number. `cell` is trimmed. */
export function isMissing(cell: string): boolean {
  return cell.length <= 7 && MISSING.test(cell);
}

/** A trimmed cell as a number, with any thousands separators, currency sign or percent sign; NaN if it is none. */
export function parseNumber(cell: string, decimalComma: boolean): number {
  if (cell.length > LONGEST_NUMBER) return Number.NaN;
  if (PLAIN.test(cell)) {
    if (!decimalComma || !cell.includes('.')) return Number(cell);
    if (!GROUPED_WITH_COMMA.test(cell)) return Number.NaN;
  }
  if (INFINITE.test(cell)) return Number.POSITIVE_INFINITY;
  if (!/[\d０-９]/.test(cell)) return Number.NaN;
  const bare = cell
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^\((.*)\)$/, '-$1')
    .replace('−', '-')
    .replace(UNITS, '$1');
  const isGrouped = (decimalComma ? GROUPED_WITH_COMMA : GROUPED_WITH_POINT).test(bare);
  const digits = isGrouped ? bare.replace(decimalComma ? /[.'’\s]/g : /[,'’\s]/g, '') : bare;
  if (decimalComma && digits.includes('.')) return Number.NaN;
  const plain = decimalComma ? digits.replace(',', '.') : digits;
  return PLAIN.test(plain) ? Number(plain) : Number.NaN;
}

/** In the column's own style if it fits, and else in the other. */
export function parseEitherNumber(cell: string, decimalComma: boolean): number {
  const value = parseNumber(cell, decimalComma);
  return Number.isNaN(value) ? parseNumber(cell, !decimalComma) : value;
}

/** A cell of a number column: NaN when it is missing. */
export function readNumberCell(text: string, decimalComma: boolean, place: () => string): number {
  const cell = text.trim();
  const value = parseEitherNumber(cell, decimalComma);
  if (Math.abs(value) <= LARGEST_FLOAT32 || isMissing(cell)) return value;
  const range = Number.isFinite(value) ? ' within ±3.4e38' : '';
  throw invalid(
    `${place()} must hold a finite number${range}, not ${quote(cell)}. Mend it, or leave it empty.`,
  );
}

export function readTextCell(text: string, type: 'category' | 'text'): string | null {
  const cell = text.trim();
  if (cell === '') return null;
  if (type === 'text') return cell.replaceAll('\r\n', '\n');
  // Spreadsheets write TRUE, Python True and JSON true.
  return /^(true|false)$/i.test(cell) ? cell.toLowerCase() : cleanName(cell);
}
