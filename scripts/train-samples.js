// Trains models/*.pipe and writes their cards: `npm run samples`, or `npm run samples -- news` for one.
import { statSync, writeFileSync } from 'node:fs';
import { filesOf } from '../bench/support/real-data.js';
import { loadDataset, savePipeline, trainModel } from '../dist/index.js';
import { inRoot } from './steps.js';

// The size of the files and the time to train them set `filters` and `features`.
const samples = {
  digits: {
    data: 'mnist',
    task: 'Reads a handwritten digit, light on dark, from a 28x28 grey picture.',
    credit: 'MNIST, by Yann LeCun, Corinna Cortes and Christopher Burges',
    request: {
      recipe: 'patch-vocab',
      params: { filters: 80, poolSize: 9, poolStride: 7 },
      tune: { lambda: [1, 10, 100] },
    },
  },
  cifar: {
    data: 'cifar',
    task: 'Tells ten kinds of animal and vehicle apart in a 32x32 colour picture.',
    credit:
      'CIFAR-10, by Alex Krizhevsky, in a JPEG re-encoding, so the score is not comparable with published ones',
    request: { recipe: 'patch-vocab', params: { filters: 320 } },
  },
  news: {
    data: 'news',
    task: 'Names the Usenet group, of twenty, that an English text would suit.',
    credit: '20 Newsgroups, collected by Ken Lang, in Jason Rennie’s split by date',
    request: { recipe: 'text-svm', params: { features: 40_000 }, tune: { lambda: [0.3, 1, 3] } },
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(samples);
for (const name of names) {
  if (!Object.hasOwn(samples, name)) throw new Error(`The samples are ${Object.keys(samples).join(', ')}.`);
  const { data, request } = samples[name];
  const training = await loadDataset(filesOf(data, 'train'));
  const test = await loadDataset(filesOf(data, 'test'), { like: training.input });
  const result = await trainModel(training, { ...request, test });
  const path = inRoot(`models/${name}.pipe`);
  await savePipeline(result.model, path);
  const card = cardOf(name, result, statSync(path).size);
  writeFileSync(inRoot(`models/${name}.md`), card);
  console.log(card);
}

function cardOf(name, { model, recipe, params, rows, metrics, search }, bytes) {
  const { task, credit, request } = samples[name];
  const settings = Object.keys({ ...request.params, ...request.tune }).map(
    (key) => `\`${key}\` ${params[key]}`,
  );
  const choice = search ? `. \`lambda\` was chosen on training rows that were held out` : '';
  const count = (number) => number.toLocaleString('en');
  return `# sample-${name}

${task} It is for trying Lintel, and will do worse on anything unlike its data.

| | |
| --- | --- |
| Data | ${credit} |
| Labels | ${model.labels.join(', ')} |
| Recipe | \`${recipe}\` with ${settings.join(', ')}, on ${count(rows)} training items${choice} |
| Accuracy | ${(100 * metrics.test.accuracy).toFixed(2)}% on the ${count(metrics.test.count)} test items |
| Scores | Margins, not probabilities |
| File | \`${name}.pipe\`, ${(bytes / 1e6).toFixed(2)} MB, made by \`npm run samples -- ${name}\` |
`;
}
