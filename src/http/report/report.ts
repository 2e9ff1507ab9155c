import type { z } from 'zod';
import { excerptOf } from '../../evaluation/excerpt.js';
import { mostConfused, shadeOf } from '../../evaluation/most-confused.js';
import type { evaluation, example } from '../schemas/evaluations.js';
import { html, type Markup } from './html.js';
import { reportStyle } from './style.js';

type Evaluation = z.output<typeof evaluation>;
type Example = z.output<typeof example>;

/** Also in the file itself, so that it holds wherever the file is opened. */
export const REPORT_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
const MOST_CLASSES = 120;

const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

/** One page that needs no script and no other file. */
export function reportOf(result: Evaluation, wrong: readonly Example[], right: readonly Example[]): string {
  const title = `Evaluation of ${result.model}, version ${result.version}`;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${REPORT_POLICY}">
<title>${title}</title>
${reportStyle}
</head>
<body>
<h1>${title}</h1>
<p class="muted">${result.count.toLocaleString('en')} items, ${result.createdAt.slice(0, 16).replace('T', ' ')} UTC</p>
${result.warnings.length > 0 && html`<ul>${result.warnings.map((warning) => html`<li>${warning}</li>`)}</ul>`}
${headline(result)}
<h2>Contingency table</h2>
${contingencyTable(result)}
<h2>Classes</h2>
${classTable(result)}
<h2>Wrong answers, the most confident first</h2>
${gallery(wrong)}
<h2>Right answers</h2>
${gallery(right)}
</body>
</html>
`.text;
}

function headline({ accuracy, error, macroF1, weightedF1, rocAuc }: Evaluation): Markup {
  const shares = {
    Accuracy: accuracy,
    Error: error,
    'Macro F1': macroF1,
    'Weighted F1': weightedF1,
    'ROC AUC': rocAuc,
  };
  return html`<dl>${Object.entries(shares).map(
    ([name, share]) => share !== undefined && html`<div><dt>${name}</dt><dd>${percent(share)}</dd></div>`,
  )}</dl>`;
}

function contingencyTable({ labels, confusion, perClass }: Evaluation): Markup {
  const shown = mostConfused(confusion, MOST_CLASSES);
  const turn = labels.some((label) => label.length > 3) && 'upright';
  const cell = (row: number, column: number): Markup => {
    const count = confusion[row][column];
    const shade = (0.6 * shadeOf(count, perClass[labels[row]].support)).toFixed(2);
    return html`<td style="background:rgb(${row === column ? '47 95 224' : '220 50 60'}/${shade})">${count}</td>`;
  };
  const cut =
    shown.length < labels.length && ` These are the ${shown.length} classes with the most mistakes.`;
  return html`<p class="muted">A row is the true class, and a column the answer.${cut}</p>
<div class="scroll"><table>
<thead><tr><th></th>${shown.map((column) => html`<th scope="col"><span class="${turn}">${labels[column]}</span></th>`)}</tr></thead>
${shown.map((row) => html`<tr><th scope="row">${labels[row]}</th>${shown.map((column) => cell(row, column))}</tr>\n`)}
</table></div>`;
}

function classTable({ labels, perClass }: Evaluation): Markup {
  const rows = labels.map((label) => {
    const { precision, recall, f1, support } = perClass[label];
    const cells = [...[precision, recall, f1].map(percent), support].map(
      (figure) => html`<td>${figure}</td>`,
    );
    return html`<tr><th scope="row">${label}</th>${cells}</tr>\n`;
  });
  return html`<div class="scroll"><table>
<thead><tr><th></th><th>Precision</th><th>Recall</th><th>F1</th><th>Items</th></tr></thead>
${rows}</table></div>`;
}

function gallery(examples: readonly Example[]): Markup {
  if (examples.length === 0) return html`<p class="muted">There are none.</p>`;
  const figures = examples.map(({ actual, predicted, row, image, ...item }) => {
    const content = image
      ? html`<img alt="Item ${row}" src="data:image/png;base64,${image}">`
      : html`<p>${excerptOf(item)}</p>`;
    const mistake = actual !== predicted && html`<span class="mistaken">taken for ${predicted}</span>`;
    return html`<figure>${content}<figcaption><b>${actual}</b>${mistake}</figcaption></figure>\n`;
  });
  return html`<div class="gallery">${figures}</div>`;
}
