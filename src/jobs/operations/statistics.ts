import { createFlow } from '../../core/engine/create-flow.js';
import { passOver } from '../../core/engine/engine.js';
import { LintelError } from '../../core/errors.js';
import { hintsOf } from '../../loaders/hints.js';
import { sampleVariance, summariseColumns } from '../../nodes/vector/column-statistics.js';
import type { Statistics } from '../types.js';
import { openData } from './open-data.js';
import type { OperationContext, StoredData } from './operation.js';
import { tableStatistics } from './table-statistics.js';

export async function statistics(
  stored: StoredData,
  { blobs, engine, signal }: OperationContext,
): Promise<Statistics> {
  const { kind } = stored.rows.shape;
  const { source, graph } = openData(blobs, stored).data;
  if (kind === 'table') return tableStatistics(source, signal);
  if (kind !== 'vector' && kind !== 'image') {
    throw new LintelError(
      'invalid-data',
      `Statistics are for vectors, images and tables, but this data set holds ${kind} data. GET its items to see them.`,
    );
  }
  const pass = passOver(createFlow(source, graph, undefined, true), summariseColumns, undefined);
  const summary = await engine.run(pass, { signal });
  const { mean, min, max, nonZeros } = summary;
  const columns = kind === 'vector' ? hintsOf(stored.input).columns : undefined;
  return { columns, mean, variance: sampleVariance(summary), min, max, nonZeros };
}
