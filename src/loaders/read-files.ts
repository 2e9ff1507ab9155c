import { sliceBatch } from '../core/data/rows.js';
import { describeShape, type InputDescription, numbersPerItem } from '../core/data/shape.js';
import { limitExceeded } from '../core/limits.js';
import { converterFor } from './align/converter.js';
import { hintsOf } from './hints.js';
import { lookAlikes } from './labels.js';
import { invalid, quote, unsupported } from './messages.js';

import { rowsPerPartition } from './partitions.js';
import { Reading } from './reading.js';
import {
  type DataSummary,
  dataFormats,
  type InputFile,
  type PartitionSink,
  type ReadOptions,
} from './types.js';

/**
 * Streams the rows of labelled files to `sink`, a partition at a time and all of one final shape.
 * It can fail after some partitions have gone out; those are then of no use.
 */
export async function readFiles(
  files: readonly InputFile[],
  options: ReadOptions,
  sink: PartitionSink,
): Promise<DataSummary> {
  const reading = new Reading(options);
  const { labels, warnings } = reading;
  requireSensible(files, reading);
  // The parsers are loaded on first use: a process that only predicts needs none of them.
  const { openRows } = await import('./open-rows.js');
  const { format, input: found, batches } = await openRows(files, reading);
  const input = options.like ?? asImages(found, reading);
  const convert = converterFor(found, input, (warning) => warnings.add(warning));
  const step = rowsPerPartition(input.shape);
  for await (const batch of batches) {
    reading.throwIfCancelled();
    if (!convert) await sink(batch);
    else {
      for (let row = 0; row < batch.count; row += step)
        await sink(await convert(sliceBatch(batch, row, Math.min(batch.count, row + step))));
    }
  }
  if (labels.count === 0)
    throw invalid(['The data set is empty: no labelled rows were found.', ...warnings.list()].join(' '));
  const [batch, split] = [labels.batch(), labels.split()];
  if (batch.classes.length === 1 && !options.like)
    warnings.add(
      `Every row has the label ${quote(batch.classes[0])}. That serves as a test set, but training needs two classes.`,
    );
  for (const [one, other] of lookAlikes(batch.classes))
    warnings.tally('Kept labels apart that look alike', `${quote(one)} and ${quote(other)}`);
  if (split)
    warnings.add(
      `The names of the folders or files mark ${split.train.length} training and ${split.test.length} test rows.`,
    );
  return {
    format,
    input,
    count: labels.count,
    labels: batch,
    warnings: warnings.list(),
    ...(split && { split }),
  };
}

function requireSensible(files: readonly InputFile[], { options: { format }, limits }: Reading): void {
  if (files.length === 0) throw invalid('There is no file. Send at least one.');
  if (files.length > limits.uploadParts)
    throw limitExceeded(limits, 'uploadParts', 'There are too many files');
  if (format && !dataFormats.includes(format))
    throw unsupported(`format must be one of ${dataFormats.join(', ')}, not ${quote(format)}.`);
}

/** What the option `shape` makes of the rows. */
function asImages(found: InputDescription, { imageSize }: Reading): InputDescription {
  if (!imageSize) return found;
  const { shape } = found;
  const { height, width } = imageSize;
  if (shape.kind === 'image')
    return { shape: { ...shape, height, width, channels: imageSize.channels ?? shape.channels } };
  const channels = imageSize.channels ?? (numbersPerItem(shape) > height * width ? 3 : 1);
  const image = { kind: 'image', height, width, channels } as const;
  const { indexBase, label } = hintsOf(found);
  const missing = numbersPerItem(image) - numbersPerItem(shape);
  if (shape.kind === 'vector' && (missing === 0 || (missing > 0 && indexBase !== undefined)))
    return { shape: image, hints: indexBase === undefined ? { ...(label && { label }) } : { indexBase } };
  throw invalid(
    `shape ${height}x${width} needs rows of ${height * width * (imageSize.channels ?? 1)} numbers, but the data is ${describeShape(shape)}. Change shape, or leave it out.`,
  );
}
