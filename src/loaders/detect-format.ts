import type { DataFile } from './bytes/data-file.js';
import { otherFileFormat, otherImageFormat } from './bytes/signatures.js';
import { isCifar10, isCifarNames } from './images/cifar10.js';
import { unsupported } from './messages.js';
import { decodeText, looksLikeText } from './text/encodings.js';
import type { DataFormat } from './types.js';
import { isIdx } from './vectors/idx.js';

const EXPECTED =
  'Send CSV, TSV, JSON, xlsx, LIBSVM, fastText, IDX, CIFAR-10 records, or a zip or tar with a folder for each class.';

/** The format of a file that is no archive, from its first bytes. */
export function detectFormat(file: DataFile): DataFormat {
  const { head, name } = file;
  const isRecords = isCifarNames(file) || isCifar10(file);
  if (isIdx(head) && !(isRecords && (file.size ?? 1) % 3073 === 0)) return 'idx';
  if (isRecords) return 'cifar10';
  const other = otherFileFormat(head) ?? otherImageFormat(head);
  if (other) throw unsupported(`${name} is in the ${other} format, which is not supported. ${EXPECTED}`);
  if (!looksLikeText(head)) throw unsupported(`${name} is a binary file of no known format. ${EXPECTED}`);
  return detectTextFormat(name, decodeText(head));
}

function detectTextFormat(name: string, text: string): DataFormat {
  const start = text.slice(0, 4096).replace(/^(#|\/\/|```).*/gm, '');
  if (/^\s*(\{\s*["}]|\[\s*([{[\]]|$))/.test(start)) return 'jsonl';
  if (/^\s*<(\?xml|!doctype|html)/i.test(text))
    throw unsupported(`${name} is a web page or XML, which is not supported. ${EXPECTED}`);
  const lines = text
    .split(/[\r\n]+/, 1000)
    .map((line) => line.slice(0, 2000).trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
  if (/(^|\s)__label__\S/.test(lines[0] ?? '')) return 'fasttext';
  const withFeatures = lines.filter((line) => /\s/.test(line));
  const sparse = withFeatures.filter((line) =>
    /^[^\s,;"]+\s+(qid:\S+\s+)?-?\d+:[^\s,;:]+(\s+(\S+:|#|\d+$)|$)/.test(line),
  );
  const startsRight = !/[,;]/.test(lines[0]?.split('#')[0] ?? '') && /:|^\S+$/.test(lines[0] ?? '');
  return startsRight && sparse.length > 0 && 2 * sparse.length >= withFeatures.length ? 'libsvm' : 'csv';
}
