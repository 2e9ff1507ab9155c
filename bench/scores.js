// Trains each recipe on the real data sets through the service, and prints its test accuracy.
import {
  gigabytes,
  percent,
  printHeader,
  printRow,
  readOptions,
  rounded,
  verdict,
} from './support/report.js';
import { scoreTargets } from './support/score-targets.js';
import { withService } from './support/service.js';

const { only } = readOptions();

await withService(async (service) => {
  printHeader('Data, recipe and settings', 'Accuracy', 'Target', 'Time', 'Peak memory');
  for (const { name, request, least } of scoreTargets.filter(({ name }) => only.test(name))) {
    const { accuracy, seconds, bytes } = await service.train(request);
    const target = `${percent(least)}, ${verdict(accuracy >= least)}`;
    printRow(name, percent(accuracy), target, `${rounded(seconds)} s`, gigabytes(bytes));
  }
});
