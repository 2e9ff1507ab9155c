import { range } from '../../core/data/arrays.js';
import type { Batch } from '../../core/data/batch.js';
import type { InputDescription } from '../../core/data/shape.js';
import { type Partition, readPartition } from '../../core/data/source.js';
import { Dataset } from '../../core/dataset.js';
import { hashOf } from '../../core/hash.js';
import { invalid } from '../messages.js';
import { rowsPerPartition } from '../partitions.js';
import { type Converter, converterFor } from './converter.js';

/**
 * Rows that were read as `from`, lined up with the model input `like`. It gives `data` itself when nothing changes;
 * else partitions without a `blob`, which are converted as they are opened.
 */
export function alignTo<A>(data: Dataset<A>, from: InputDescription, like: InputDescription): Dataset<A> {
  const convert = converterFor(from, like);
  if (!convert) return data;
  if (data.graph.op !== 'input')
    throw invalid('Only rows as they were loaded can be lined up, not the output of a pipeline.');
  const { id, partitions } = data.source;
  const step = rowsPerPartition(like.shape);
  return Dataset.fromSource({
    id: hashOf(id, from, like),
    shape: like.shape,
    partitions: partitions.flatMap((partition) => converted(partition, step, convert)),
  });
}

/** More than one partition when the rows grow so much that `step` of them fill one. */
function converted(partition: Partition, step: number, convert: Converter): Partition[] {
  const rows = partition.picks ?? range(partition.rows);
  return Array.from({ length: Math.ceil(rows.length / step) }, (_, piece) => {
    const picks = rows.subarray(piece * step, (piece + 1) * step);
    const part =
      rows.length <= step ? partition : { rows: picks.length, picks, open: () => partition.open() };
    return { rows: picks.length, open: async (): Promise<Batch> => convert(await readPartition(part)) };
  });
}
