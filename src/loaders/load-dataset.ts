import type { Batch, Label } from '../core/data/batch.js';
import type { InputDescription } from '../core/data/shape.js';
import { Dataset } from '../core/dataset.js';
import { readFiles } from './read-files.js';
import type { ReadOptions } from './types.js';

export interface LoadedRows<A> {
  readonly data: Dataset<A>;
  readonly labels: Dataset<Label>;
  readonly input: InputDescription;
}

export interface LoadedDataset<A> extends LoadedRows<A> {
  /** What was guessed or skipped. */
  readonly warnings: readonly string[];
  /** Set when the names of folders or files mark both training and test rows. `data` holds both. */
  readonly split?: { readonly train: LoadedRows<A>; readonly test: LoadedRows<A> };
}

/**
 * Reads labelled files, or a folder with a folder for each class, into memory.
 * `A` is the type of an item (`Image`, `Vector`, `string` or `TableRow`), which only the files can tell.
 */
export async function loadDataset<A = never>(
  paths: string | readonly string[],
  options: ReadOptions = {},
): Promise<LoadedDataset<A>> {
  const batches: Batch[] = [];
  const files = [paths].flat().map((path) => ({ path }));
  const { input, warnings, split, ...summary } = await readFiles(
    files,
    options,
    (batch) => void batches.push(batch),
  );
  const data = Dataset.fromBatches<A>(batches, input.shape);
  const labels = Dataset.fromBatches<Label>([summary.labels]);
  const select = (rows: Int32Array): LoadedRows<A> => ({
    data: data.select(rows),
    labels: labels.select(rows),
    input,
  });
  return {
    data,
    labels,
    input,
    warnings,
    ...(split && { split: { train: select(split.train), test: select(split.test) } }),
  };
}
