import { concatArrays, range } from '../../../core/data/arrays.js';
import type { SparseBatch, VectorBatch } from '../../../core/data/batch.js';
import { concatBatches, pickBatch } from '../../../core/data/rows.js';
import { toSparse } from '../../../core/data/sparse.js';
import { defineSummary, type Part, type Task } from '../../../core/engine/task.js';
import type { TrainingData } from '../../../core/fit/training-data.js';
import { nodesOf } from '../../../core/graph/walk.js';
import { isCache } from '../../../core/optimizer/cache-reused.js';
import { Random } from '../../../core/random.js';
import { sortedColumns } from './sorted-columns.js';

/**
 * A column's edges ascend. A number falls in the bin of the first edge that is not below it, and a category in the
 * bin of the edge that equals it. All else falls in one more bin, the last.
 */
export interface BinEdges {
  /** Where each column's edges start, and where the last ends. */
  readonly starts: Int32Array;
  readonly edges: Float32Array;
  readonly isCategorical: Uint8Array;
  /** The most bins that a column has. */
  readonly mostBins: number;
  /** The share of the sampled values that are not zero. */
  readonly density: number;
}

interface Run {
  readonly value: number;
  count: number;
}

const MOST_CATEGORIES = 255;
const SAMPLE = { fewestRows: 500, rows: 4096, rowsPerBin: 64, mostValues: 2e7 };

export const sampleForBins: Task<number, SparseBatch[]> = defineSummary({
  kind: 'sampleForBins',
  summarise({ batch, index }: Part<VectorBatch>, share: number): SparseBatch[] {
    return [toSparse(share < 1 ? pickBatch(batch, picksIn(index, batch.count, share)) : batch)];
  },
  merge: (left: SparseBatch[], right: SparseBatch[]): SparseBatch[] => [...left, ...right],
});

function picksIn(partition: number, rows: number, share: number): Int32Array {
  return new Random(partition).choose(Math.ceil(share * rows), rows);
}

/** Unless an expander makes new rows, they are picked before the nodes that compute their features. */
function sampleOf(data: TrainingData<'vector'>, share: number): Promise<SparseBatch[]> {
  const { source, graph } = data.set;
  if (share >= 1 || nodesOf(graph).some((node) => node.op === 'expand' || isCache(node)))
    return data.summarise(sampleForBins, share);
  let end = 0;
  const picks = source.partitions.map(({ rows }, index) => {
    end += rows;
    return picksIn(index, rows, share).map((row) => end - rows + row);
  });
  return data.select(concatArrays(picks)).summarise(sampleForBins, 1);
}

/** Quantiles of a sample of the rows; for a categorical column, its commonest values. */
export async function findBinEdges(
  data: TrainingData<'vector'>,
  maxBins: number,
  categorical: readonly number[],
): Promise<BinEdges> {
  const { width, nonZeros = width } = data.shape;
  const affordable = Math.max(SAMPLE.fewestRows, SAMPLE.mostValues / nonZeros);
  const rows = Math.min(affordable, Math.max(SAMPLE.rows, SAMPLE.rowsPerBin * maxBins));
  const sample = concatBatches(await sampleOf(data, rows / data.rows));
  const columnAt = sortedColumns(sample);
  const isCategorical = new Uint8Array(width);
  for (const column of categorical) isCategorical[column] = 1;
  const starts = new Int32Array(width + 1);
  const edges: number[] = [];
  let mostBins = 0;
  for (const column of range(width)) {
    const runs = runsOf(columnAt(column), sample.count);
    const found = isCategorical[column] ? commonest(runs) : quantiles(runs, sample.count, maxBins);
    starts[column + 1] = edges.push(...found);
    mostBins = Math.max(mostBins, found.length + 1);
  }
  const density = sample.values.length / (sample.count * width);
  return { starts, edges: Float32Array.from(edges), isCategorical, mostBins, density };
}

export function binOf({ starts, edges, isCategorical }: BinEdges, column: number, value: number): number {
  const first = starts[column];
  const count = starts[column + 1] - first;
  let below = first;
  // A binary search without branches, as they could not be predicted.
  for (let left = count; left > 1; left -= left >> 1)
    below += (left >> 1) & -(edges[below + (left >> 1) - 1] < value);
  if (isCategorical[column]) return edges[below] === value ? below - first : count;
  return below - first + +(edges[below] < value);
}

/** The distinct values of a column, of which `stored` leaves out zeros. */
function runsOf(stored: Float32Array, rows: number): Run[] {
  const runs: Run[] = [];
  const add = (value: number, count: number): void => {
    const last = runs[runs.length - 1];
    if (last?.value === value) last.count += count;
    else if (count > 0) runs.push({ value, count });
  };
  let next = 0;
  while (next < stored.length && stored[next] < 0) add(stored[next++], 1);
  add(0, rows - stored.length);
  while (next < stored.length) add(stored[next++], 1);
  return runs;
}

function commonest(runs: readonly Run[]): number[] {
  const kept = runs.toSorted((a, b) => b.count - a.count).slice(0, MOST_CATEGORIES);
  return kept.map((run) => run.value).sort((a, b) => a - b);
}

function quantiles(runs: readonly Run[], rows: number, maxBins: number): number[] {
  // The rows outside the sample may still hold a rare larger value, such as a rare word's count.
  if (runs.length === 1) return [runs[0].value];
  const edges: number[] = [];
  let [unbinned, inBin] = [rows, 0];
  for (let run = 0; run < runs.length - 1 && edges.length < maxBins - 1; run++) {
    const binsLeft = maxBins - edges.length;
    inBin += runs[run].count;
    const isFull = inBin + runs[run + 1].count / 2 >= unbinned / binsLeft;
    if (!isFull && runs.length - run > binsLeft) continue;
    const middle = Math.fround((runs[run].value + runs[run + 1].value) / 2);
    edges.push(middle < runs[run + 1].value ? middle : runs[run].value);
    unbinned -= inBin;
    inBin = 0;
  }
  return edges;
}
