// A dense, a sparse and a tree recipe, and an upload, on a tenth of the rows and on all, each in a new service.
import { appendFileSync, readFileSync } from 'node:fs';
import { watchMemory } from './support/processes.js';
import { filesOf } from './support/real-data.js';
import { gigabytes, medians, printHeader, printRow, readOptions, rounded } from './support/report.js';
import { withService } from './support/service.js';

const cases = [
  { data: 'mnist', recipe: 'random-fft', params: { branches: 4 } },
  { data: 'news', recipe: 'text-svm' },
  { data: 'mnist', recipe: 'random-forest', params: { trees: 100, maxDepth: 30 } },
];
const { only, runs } = readOptions();
const describe = ({ seconds, bytes }) => `${rounded(seconds)} s, ${gigabytes(bytes)}`;

/** Uploads MNIST's LIBSVM file, written `copies` times in a row. */
async function upload(service, copies) {
  const [path] = filesOf('mnist-libsvm', 'train', service.folder);
  const content = readFileSync(path);
  for (let copy = 1; copy < copies; copy++) appendFileSync(path, content);
  const peak = watchMemory(service.server.pid);
  const start = performance.now();
  await service.upload([path]);
  return { seconds: (performance.now() - start) / 1000, bytes: peak() };
}

const rows = [
  ...cases.map((request) => [
    `${request.data} ${request.recipe}`,
    async (service, share) => (await medians(runs, () => service.train({ ...request, sample: share })))[0],
  ]),
  ['upload of ten times mnist', (service, share) => upload(service, 10 * share)],
];

printHeader('Work', 'A tenth of the rows', 'All rows', 'Time grows', 'Memory grows');
for (const [name, measure] of rows.filter(([name]) => only.test(name))) {
  const tenth = await withService((service) => measure(service, 0.1));
  const all = await withService((service) => measure(service, 1));
  const growth = ['seconds', 'bytes'].map((figure) => `${rounded(all[figure] / tenth[figure])}x`);
  printRow(name, describe(tenth), describe(all), ...growth);
}
