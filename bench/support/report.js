import { parseArgs } from 'node:util';

/** `--only` takes a regular expression for the names of the rows. */
export function readOptions() {
  const { values } = parseArgs({
    options: { only: { type: 'string', default: '' }, runs: { type: 'string', default: '3' } },
  });
  return { only: new RegExp(values.only), runs: Number(values.runs) };
}

export function printHeader(...titles) {
  printRow(...titles);
  printRow(...titles.map(() => '---'));
}

export function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Takes the measures in turn, each with the run's number, so that a slow spell of the machine meets all of them. Gives each one's medians. */
export async function medians(runs, ...measures) {
  const results = measures.map(() => []);
  for (let run = 0; run < runs; run++)
    for (const [index, measure] of measures.entries()) results[index].push(await measure(run));
  return results.map((figures) =>
    Object.fromEntries(
      Object.keys(figures[0])
        .filter((name) => typeof figures[0][name] === 'number')
        .map((name) => [name, median(figures.map((figure) => figure[name]))]),
    ),
  );
}

export const rounded = (value) => Number(value.toPrecision(3)).toLocaleString('en-US');
export const percent = (share) => `${(100 * share).toFixed(2)}%`;
export const gigabytes = (bytes) => `${(bytes / 1e9).toFixed(2)} GB`;
export const verdict = (holds) => (holds ? 'met' : '**missed**');
