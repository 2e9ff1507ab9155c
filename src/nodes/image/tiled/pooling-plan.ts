import type { Program } from '../../../devices/program.js';
import type { Convolution } from '../convolution.js';
import type { PoolParams } from '../pools.js';

export interface PooledConvolution extends Convolution {
  readonly params: Convolution['params'] & PoolParams & { readonly alpha: number };
}

/** Patches that a program takes as one `patchInput`. */
export interface PatchGroup {
  /** Those of one image, as `cornerAt` numbers them. */
  readonly corners: Int32Array;
  /** They come as [images * rows, corners / rows]. */
  readonly rows: number;
}

/** A program that gives [images, pools, 2 * filters], and the patches that it takes. */
export interface PoolingPlan {
  readonly program: Program;
  readonly groups: readonly PatchGroup[];
}

/** A product with fewer columns runs well below the device's rate. */
const FILTER_STEP = 64;

/** Tiles of nearly equal size, about `wanted` filters each. */
export function filterTiles(filters: number, wanted: number): { first: number; count: number }[] {
  const steps = Math.max(1, Math.floor(filters / FILTER_STEP));
  const tiles = Math.min(steps, Math.ceil(filters / wanted));
  const edge = (tile: number): number =>
    tile === tiles ? filters : FILTER_STEP * Math.floor((tile * steps) / tiles);
  return Array.from({ length: tiles }, (_, tile) => ({
    first: edge(tile),
    count: edge(tile + 1) - edge(tile),
  }));
}
