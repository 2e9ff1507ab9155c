import type { TextBatch, Vector, VectorBatch } from '../../../core/data/batch.js';
import type { TableShape } from '../../../core/data/shape.js';
import { toDense } from '../../../core/data/sparse.js';
import type { Dataset } from '../../../core/dataset.js';
import { Pipeline } from '../../../core/pipeline.js';
import { Random } from '../../../core/random.js';
import type { Examples } from '../../../evaluation/labelled-data.js';
import { VectorToImage } from '../../../nodes/image/index.js';
import { TableEncoder } from '../../../nodes/table/index.js';
import { IDF } from '../../../nodes/text/index.js';
import { columnSummaryOf, sampleVariance } from '../../../nodes/vector/column-statistics.js';
import { NormalizeRows, StandardScaler } from '../../../nodes/vector/index.js';
import { codedTable } from '../../classic/trees.js';
import type { TrainingRun } from '../../training-run.js';
import type { Family, Problem } from '../family.js';
import { imageFamilies, patchFamilies } from './images.js';
import { sideOfPixelGrid } from './pixel-grid.js';
import { textFamilies } from './text.js';
import { type Features, forest, kernel, linear, svm } from './vectors.js';

const SAMPLED_ROWS = 500;
/** Rows are sparse when they are wider than this and under this share of them is set. */
const SPARSE = { width: 200, share: 0.05 };
const WIDEST_FOR_KERNEL = 5000;

/** The kinds of pipeline that suit the data, the simplest first. A sample of the rows tells their size and sparsity. */
export async function familiesFor(
  { data, count }: Examples,
  problem: Problem,
  run: TrainingRun,
): Promise<Family[]> {
  const { input, seed } = run.context;
  if (input.kind === 'image') return imageFamilies(input, count, problem);
  const sample = data.select(new Random(seed).choose(SAMPLED_ROWS, count));
  if (input.kind === 'table') return tableFamilies(input, sample, problem, run);
  const batch = await sample.toBatch({ engine: run.engine, signal: run.signal });
  if (input.kind === 'vector') return vectorFamilies(batch as VectorBatch, count, problem);
  const { items } = batch as TextBatch;
  return textFamilies(items.reduce((sum, text) => sum + text.length, 0) / items.length, problem);
}

function vectorFamilies(sample: VectorBatch, rows: number, problem: Problem): Family[] {
  const { varying, ...sizes } = describe(sample);
  const raw: Features = { ...sizes, name: 'the columns as they are', start: new Pipeline<never, Vector>([]) };
  if (isSparse(raw)) {
    const weighted = {
      ...raw,
      name: 'columns weighted by rarity',
      start: IDF({ smooth: true }).andThen(NormalizeRows()),
    };
    const scaled = {
      ...raw,
      name: 'scaled columns',
      start: StandardScaler({ withMean: false }).andThen(NormalizeRows()),
    };
    return [svm(weighted, problem), svm(scaled, problem), forest(raw, [], problem)];
  }
  const standardised = {
    ...raw,
    name: 'standardised columns',
    start: StandardScaler(),
    values: raw.width,
    variance: varying,
  };
  const families = [linear(standardised, problem), forest(raw, [], problem)];
  const side = sideOfPixelGrid(toDense(sample));
  if (side === undefined) return [...families, ...kernels([standardised, raw], problem)];
  const size = { height: side, width: side };
  const pictures = { start: VectorToImage(size), shape: { kind: 'image', channels: 1, ...size } as const };
  return [...families, ...kernels([raw], problem), ...patchFamilies(pictures, rows, problem)];
}

async function tableFamilies(
  input: TableShape,
  sample: Dataset<never>,
  problem: Problem,
  { engine, signal }: TrainingRun,
): Promise<Family[]> {
  const start = TableEncoder();
  const encoder = await start.fit({ data: sample, engine, signal });
  const batch = await encoder.apply(sample).toBatch({ engine, signal });
  const encoded = { ...describe(batch as VectorBatch), name: "the table's columns", start };
  const { features, categorical } = codedTable(input);
  const trees = forest({ ...encoded, start: features }, categorical, problem);
  const hasText = input.columns.some(({ type }) => type === 'text');
  if (isSparse(encoded)) return [svm(encoded, problem), trees];
  return [linear(encoded, problem), trees, ...(hasText ? [] : kernels([encoded], problem))];
}

function kernels(features: readonly Features[], problem: Problem): Family[] {
  return features
    .filter(({ width, variance }) => width <= WIDEST_FOR_KERNEL && variance > 0)
    .map((own) => kernel(own, problem));
}

function describe(
  sample: VectorBatch,
): Pick<Features, 'width' | 'values' | 'variance'> & { varying: number } {
  const summary = columnSummaryOf(sample);
  const variances = sampleVariance(summary);
  return {
    width: sample.width,
    values: sum(summary.nonZeros) / sample.count,
    variance: sum(variances),
    varying: variances.filter((variance) => variance > 0).length,
  };
}

function isSparse({ width, values }: Features): boolean {
  return width > SPARSE.width && values < SPARSE.share * width;
}

function sum(values: Float64Array): number {
  return values.reduce((total, value) => total + value, 0);
}
