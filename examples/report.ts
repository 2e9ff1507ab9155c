import { evaluate, type Label, loadDataset, type Pipeline } from 'lintel';

/** Loads the two files or folders named on the command line, and gives a function that scores a pipeline on them. */
export async function reporter<A>(): Promise<(name: string, pipeline: Pipeline<A, Label>) => Promise<void>> {
  const training = await loadDataset<A>(process.argv[2]);
  const test = await loadDataset<A>(process.argv[3], { like: training.input });
  return async (name, pipeline) => {
    const model = await pipeline.fit(training);
    const { metrics } = await evaluate(model, test);
    console.log(`${name}: ${(100 * metrics.accuracy).toFixed(1)}%`);
  };
}
