import { mostConfused } from '../../evaluation/most-confused.js';
import type { Metrics, Scores } from '../../evaluation/types.js';
import { table } from './output.js';
import { percent, printable, shortened, widthOf } from './text.js';

const MOST_CLASSES = 30;
const LONGEST_LABEL = 30;
const USUAL_WIDTH = 120;

/** A row for each named set of scores. */
export function scoreTable(sets: Readonly<Record<string, Scores | undefined>>): string[] {
  const rows = Object.entries(sets).flatMap(([name, scores]) => (scores ? [{ name, ...scores }] : []));
  const hasAuc = rows.some(({ rocAuc }) => rocAuc !== undefined);
  return table(
    [
      ['', 'Items', 'Accuracy', 'Macro F1', 'Weighted F1', hasAuc ? 'ROC AUC' : ''],
      ...rows.map(({ name, count, accuracy, macroF1, weightedF1, rocAuc }) => [
        name,
        count,
        percent(accuracy),
        macroF1.toFixed(4),
        weightedF1.toFixed(4),
        rocAuc?.toFixed(4) ?? '',
      ]),
    ],
    (column) => column > 0,
  );
}

/** Columns are headed by their labels where those fit, and else by the numbers of the rows. */
export function contingencyTable({
  labels,
  confusion,
  perClass,
}: Pick<Metrics, 'labels' | 'confusion' | 'perClass'>): string[] {
  const shown = mostConfused(confusion, MOST_CLASSES);
  const names = shown.map((position) => shortened(printable(labels[position]), LONGEST_LABEL));
  const draw = (heads: readonly string[], rowNames: readonly string[], gap: string): string[] =>
    table(
      [
        ['', ...heads, ' Recall', 'Precision'],
        ...shown.map((actual, row) => [
          rowNames[row],
          ...shown.map((predicted) => confusion[actual][predicted] || '.'),
          ...ratesOf(perClass, labels[actual]),
        ]),
      ],
      (column) => column > 0,
      gap,
    );
  const named = draw(names, names, '  ');
  const numbers = names.map((_, row) => String(row + 1));
  const numbered = names.map((name, row) => `${numbers[row].padStart(2)} ${name}`);
  const fits = widthOf(named[0]) <= (process.stdout.columns || USUAL_WIDTH);
  const part =
    shown.length < labels.length ? `; the ${shown.length} most confused of ${labels.length} labels` : '';
  return [
    `Rows are actual labels, columns predicted${part}:`,
    ...(fits ? named : draw(numbers, numbered, ' ')),
  ];
}

function ratesOf(perClass: Metrics['perClass'], label: string): string[] {
  const rates = Object.hasOwn(perClass, label) ? perClass[label] : undefined;
  return rates?.support ? [percent(rates.recall), percent(rates.precision)] : ['', ''];
}
