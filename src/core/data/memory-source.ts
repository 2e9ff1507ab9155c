import { randomUUID } from 'node:crypto';
import { LintelError } from '../errors.js';
import { firstNonFinite, range } from './arrays.js';
import { type Batch, bytesOf, PARTITION_BYTES, PARTITION_ROWS, shapeOf } from './batch.js';
import { pickBatch } from './rows.js';
import { ANY_SHAPE, numbersPerItem, type Shape } from './shape.js';
import type { Source } from './source.js';

/** Batches of one shape as a source. Long ones are cut into partitions. */
export function memorySource(
  batches: readonly Batch[],
  shape: Shape = batches[0] ? shapeOf(batches[0]) : ANY_SHAPE,
): Source {
  let start = 0;
  for (const batch of batches) {
    requireFinite(batch, start);
    start += batch.count;
  }
  const partitions = batches
    .flatMap(cut)
    .map((batch) => ({ rows: batch.count, open: async (): Promise<Batch> => batch }));
  return { id: randomUUID(), shape, partitions };
}

export function requireFinite(batch: Batch, firstRow = 0): void {
  if (batch.kind !== 'dense' && batch.kind !== 'image' && batch.kind !== 'sparse') return;
  const position = firstNonFinite(batch.kind === 'sparse' ? batch.values : batch.data);
  if (position < 0) return;
  const row =
    batch.kind === 'sparse'
      ? batch.offsets.findIndex((offset) => offset > position) - 1
      : Math.floor(position / numbersPerItem(shapeOf(batch)));
  throw new LintelError(
    'invalid-data',
    `Item ${firstRow + row + 1} holds a value that is not a finite number.`,
  );
}

/** The pieces are copies: a view would take its whole buffer along to a thread. */
function cut(batch: Batch): Batch[] {
  if (batch.count === 0) return [];
  const rows = Math.max(
    1,
    Math.min(PARTITION_ROWS, Math.floor((PARTITION_BYTES * batch.count) / bytesOf(batch))),
  );
  if (batch.count <= rows) return [batch];
  const all = range(batch.count);
  return Array.from({ length: Math.ceil(batch.count / rows) }, (_, piece) =>
    pickBatch(batch, all.subarray(piece * rows, (piece + 1) * rows)),
  );
}
