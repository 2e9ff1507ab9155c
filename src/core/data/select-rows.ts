import { LintelError } from '../errors.js';
import { hashOf } from '../hash.js';
import { pickRows } from './arrays.js';
import { type Partition, rowsIn, type Source } from './source.js';

/** The source's rows at the ascending positions `rows`. No data is read or copied. */
export function selectRows(source: Source, rows: Int32Array): Source {
  const total = rowsIn(source);
  if (rows.some((row, index) => row >= total || row <= (index === 0 ? -1 : rows[index - 1]))) {
    throw new LintelError('invalid-data', `Row numbers must ascend, from 0 to ${total - 1}.`);
  }
  if (rows.length === total) return source;
  const partitions: Partition[] = [];
  let [start, next] = [0, 0];
  for (const partition of source.partitions) {
    const first = next;
    while (next < rows.length && rows[next] < start + partition.rows) next++;
    const local = rows.slice(first, next).map((row) => row - start);
    if (local.length > 0) {
      const picks = partition.picks ? pickRows(partition.picks, 1, local) : local;
      partitions.push({
        rows: local.length,
        blob: partition.blob,
        picks,
        open: (): ReturnType<Partition['open']> => partition.open(),
      });
    }
    start += partition.rows;
  }
  return { id: hashOf(source.id, rows), shape: source.shape, partitions };
}
