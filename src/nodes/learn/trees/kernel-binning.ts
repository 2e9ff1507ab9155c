import type { DenseBatch } from '../../../core/data/batch.js';
import { closeKernel, type KernelMemory, openKernel } from '../../../wasm/open-kernel.js';
import type { BinEdges } from './bin-edges.js';

/** The exports of wasm/assembly/bins. Names that end in `At` give addresses. */
interface BinKernel extends KernelMemory {
  open(width: number, mostRows: number): void;
  binRows(count: number): void;
  edgesAt(): number;
  zeroBinsAt(): number;
  valuesAt(): number;
  binsAt(): number;
}

const KERNEL_BINS = 32;
const MOST_COLUMNS = 1e6;
/** So many values stay in the cache between their copy and their binning. */
const TILE_VALUES = 2 ** 15;

/** Whether the columns are of the kind that the kernels for binning and splitting take. */
export function hasKernelBins({ mostBins, isCategorical }: BinEdges): boolean {
  return mostBins <= KERNEL_BINS && isCategorical.length <= MOST_COLUMNS && !isCategorical.includes(1);
}

/** `binOf` for every cell, in WebAssembly. */
export function binInKernel(
  { width, data }: DenseBatch,
  { starts, edges }: BinEdges,
  zeroBins: Uint8Array,
): Uint8Array {
  const tile = width * Math.ceil(TILE_VALUES / width);
  const kernel = openKernel<BinKernel>('bins');
  kernel.open(width, tile / width);
  const { buffer } = kernel.memory;
  const table = new Float32Array(buffer, kernel.edgesAt(), KERNEL_BINS * width);
  for (let column = 0; column < width; column++)
    table.set(edges.subarray(starts[column], starts[column + 1]), KERNEL_BINS * column);
  new Uint8Array(buffer, kernel.zeroBinsAt()).set(zeroBins);
  const bins = new Uint8Array(data.length);
  for (let start = 0; start < data.length; start += tile) {
    const values = data.subarray(start, start + tile);
    new Float32Array(buffer, kernel.valuesAt()).set(values);
    kernel.binRows(values.length / width);
    bins.set(new Uint8Array(buffer, kernel.binsAt(), values.length), start);
  }
  closeKernel('bins', kernel);
  return bins;
}
