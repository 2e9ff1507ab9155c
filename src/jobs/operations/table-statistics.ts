import type { TableBatch } from '../../core/data/batch.js';
import type { TableShape } from '../../core/data/shape.js';
import { readPartition, type Source } from '../../core/data/source.js';
import {
  type ColumnSummary,
  mergeColumnSummaries,
  sampleVariance,
  summariseDense,
} from '../../nodes/vector/column-statistics.js';
import type { Statistics } from '../types.js';

/** Of the columns that hold numbers, without their empty cells. A column with no number in these rows is left out. */
export async function tableStatistics(source: Source, signal?: AbortSignal): Promise<Statistics> {
  const summaries: (ColumnSummary | undefined)[] = [];
  for (const partition of source.partitions) {
    signal?.throwIfAborted();
    const { values } = (await readPartition(partition)) as TableBatch;
    for (const [column, cells] of values.entries()) {
      if (!(cells instanceof Float64Array)) continue;
      const numbers = cells.filter((cell) => !Number.isNaN(cell));
      if (numbers.length === 0) continue;
      const [known, summary] = [summaries[column], summariseDense(numbers, numbers.length)];
      summaries[column] = known ? mergeColumnSummaries(known, summary) : summary;
    }
  }
  const found = summaries.filter((summary) => summary !== undefined);
  const each = (pick: (summary: ColumnSummary) => Float64Array): Float64Array =>
    Float64Array.from(found, (summary) => pick(summary)[0]);
  return {
    columns: (source.shape as TableShape).columns.filter((_, at) => summaries[at]).map(({ name }) => name),
    mean: each(({ mean }) => mean),
    variance: each(sampleVariance),
    min: each(({ min }) => min),
    max: each(({ max }) => max),
    nonZeros: each(({ nonZeros }) => nonZeros),
  };
}
