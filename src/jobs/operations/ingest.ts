import type { Batch } from '../../core/data/batch.js';
import { encodePartition } from '../../core/data/partition-file.js';
import { type InputFile, type ReadOptions, readFiles } from '../../loaders/index.js';
import {
  labelRows,
  openRows,
  type StoredPartition,
  type StoredRows,
  writeRows,
} from '../../store/blobs/stored-rows.js';
import type { NewDataset } from '../../store/index.js';
import type { OperationContext } from './operation.js';

export type FileOptions = Omit<ReadOptions, 'limits' | 'signal'>;

/** Reading goes on while this many partitions are on their way to storage. */
const WRITES_AT_ONCE = 3;

export async function ingest(
  { files, options }: { files: readonly InputFile[]; options: FileOptions },
  { blobs, settings, signal }: OperationContext,
): Promise<Omit<NewDataset, 'name'>> {
  const writes: Promise<StoredPartition>[] = [];
  const store = async (batch: Batch): Promise<void> => {
    const rows = batch.count;
    const write = blobs.put(encodePartition(batch)).then((blob) => ({ blob, rows }));
    // Its failure is thrown where it is awaited.
    write.catch(() => undefined);
    writes.push(write);
    await writes.at(-WRITES_AT_ONCE);
  };
  const read = await readFiles(files, { ...options, limits: settings.limits, signal }, store);
  const { format, input, warnings, labels, split } = read;
  const all = await labelRows(blobs, input.shape, await Promise.all(writes), labels);
  if (!split) return { format, input, warnings, train: all };
  const { data } = openRows(blobs, all, input);
  // The labels go by name, so that a class of the test part alone is no class of the training part.
  const part = (rows: Int32Array): Promise<StoredRows> =>
    writeRows(
      blobs,
      { data: data.select(rows), labels: Array.from(rows, (row) => labels.classes[labels.indices[row]]) },
      signal,
    );
  return { format, input, warnings, train: await part(split.train), test: await part(split.test) };
}
