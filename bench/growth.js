// Trains a dense, a sparse and a tree recipe on a tenth of the rows and on all of them, each in a new service.
import { gigabytes, medians, printHeader, printRow, readOptions, rounded } from './support/report.js';
import { withService } from './support/service.js';

const cases = [
  { data: 'mnist', recipe: 'random-fft', params: { branches: 4 } },
  { data: 'news', recipe: 'text-svm' },
  { data: 'mnist', recipe: 'random-forest', params: { trees: 100, maxDepth: 30 } },
];
const { only, runs } = readOptions();
const describe = ({ seconds, bytes }) => `${rounded(seconds)} s, ${gigabytes(bytes)}`;

printHeader('Data and recipe', 'A tenth of the rows', 'All rows', 'Time grows', 'Memory grows');
for (const request of cases.filter(({ recipe }) => only.test(recipe))) {
  const figures = [];
  for (const sample of [0.1, 1])
    figures.push(
      ...(await withService((service) => medians(runs, () => service.train({ ...request, sample })))),
    );
  const [tenth, all] = figures;
  const growth = ['seconds', 'bytes'].map((name) => `${rounded(all[name] / tenth[name])}x`);
  printRow(`${request.data} ${request.recipe}`, describe(tenth), describe(all), ...growth);
}
