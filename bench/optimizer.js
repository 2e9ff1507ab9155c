// Trains each recipe with the optimizer and without it, on samples that the plain forms can finish.
import { loadDataset, trainModel } from '../dist/index.js';
import { filesOf } from './support/real-data.js';
import { percent, printHeader, printRow, readOptions, rounded } from './support/report.js';

const cases = [
  ['news', { recipe: 'text-svm' }],
  ['mnist', { recipe: 'random-fft', params: { branches: 4 }, sample: 0.5 }],
  ['cifar', { recipe: 'patch-vocab', params: { filters: 50 }, sample: 0.04 }],
];
const { only } = readOptions();
const describe = ({ timings, metrics }) =>
  `${rounded(timings.fit)} s, ${percent(metrics.validation.accuracy)}`;

printHeader('Data, recipe and rows', 'As written', 'Optimized', 'Gain');
for (const [name, request] of cases.filter(([, { recipe }]) => only.test(recipe))) {
  const training = await loadDataset(filesOf(name, 'train'));
  const plain = await trainModel(training, { ...request, optimize: false });
  const optimized = await trainModel(training, request);
  const gain = `${rounded(plain.timings.fit / optimized.timings.fit)}x`;
  printRow(`${name} ${request.recipe} ${plain.rows}`, describe(plain), describe(optimized), gain);
}
