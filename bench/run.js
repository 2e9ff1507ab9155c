// Measures Lintel and the Python stack side by side. docs/benchmarks.md gives the method.
import { availableParallelism, cpus, totalmem } from 'node:os';
import { convolutionRow } from './rows/convolution.js';
import { servingRows } from './rows/serving.js';
import { trainingRows } from './rows/training.js';
import { gigabytes, printHeader, printRow, readOptions } from './support/report.js';
import { withService } from './support/service.js';

const { only, runs } = readOptions();
const machine = `${cpus()[0].model}, ${availableParallelism()} cores, ${gigabytes(totalmem())}`;
console.log(`${machine}, Node ${process.versions.node}. Medians of ${runs} runs.\n`);

await withService(async (service) => {
  printHeader('Work', 'Lintel', 'Peer', 'Ratio', 'Target');
  for (const row of [...trainingRows, convolutionRow, ...servingRows].filter(({ name }) => only.test(name)))
    for await (const cells of row.measure(service, runs)) printRow(...cells);
});
