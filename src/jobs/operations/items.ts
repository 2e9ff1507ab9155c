import type { LabelBatch } from '../../core/data/batch.js';
import { itemAt } from '../../core/data/items.js';
import { sliceBatch } from '../../core/data/rows.js';
import { LintelError } from '../../core/errors.js';
import type { ItemPage, ItemQuery } from '../types.js';
import { openData } from './open-data.js';
import type { OperationContext, StoredData } from './operation.js';

const DEFAULT_LIMIT = 20;

export async function items(
  { data: stored, query }: { data: StoredData; query: ItemQuery },
  { blobs, signal }: OperationContext,
): Promise<ItemPage> {
  const { data, labels } = openData(blobs, stored);
  const truth = (await labels.toBatch()) as LabelBatch;
  const { rows, next } = query.rows ? { rows: query.rows, next: null } : pageOfRows(truth, query);
  const outside = rows.find((row) => truth.indices[row] === undefined);
  if (outside !== undefined)
    throw new LintelError(
      'invalid-data',
      `There is no row ${outside}: rows run from 0 to ${truth.count - 1}.`,
    );
  const ascending = Int32Array.from(new Set(rows)).sort();
  const found = new Map<number, unknown>();
  for await (const batch of data.select(ascending).batches({ signal })) {
    for (let row = 0; row < batch.count; row++)
      found.set(
        ascending[found.size],
        batch.kind === 'sparse' ? sliceBatch(batch, row, row + 1) : itemAt(batch, row),
      );
  }
  return {
    items: rows.map((row) => ({ row, label: truth.classes[truth.indices[row]], item: found.get(row) })),
    next,
  };
}

function pageOfRows(
  { classes, indices }: LabelBatch,
  { label, from = 0, limit = DEFAULT_LIMIT }: ItemQuery,
): { rows: number[]; next: number | null } {
  const rows: number[] = [];
  for (let row = from; row < indices.length; row++) {
    if (label !== undefined && classes[indices[row]] !== label) continue;
    if (rows.length === limit) return { rows, next: row };
    rows.push(row);
  }
  return { rows, next: null };
}
