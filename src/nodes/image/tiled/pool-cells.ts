import type { ImageShape } from '../../../core/data/shape.js';
import { type PoolParams, poolWindows } from '../pools.js';
import { type Windows, windowsAlong } from '../windows.js';
import { cornerAt } from './patch-writer.js';

/**
 * The edges of the pools cut a map of responses into cells, each wholly inside or outside any pool.
 * Summing cells first reads each response once, however the pools overlap.
 */
export interface Cell {
  /** Its patches, as `cornerAt` numbers them. */
  readonly corners: readonly number[];
  /** The pools that hold it, numbered row by row. */
  readonly pools: readonly number[];
}

interface Span {
  readonly places: number[];
  readonly pools: readonly number[];
}

/** The cells in groups of equal area. What lies in no pool is left out. */
export function cellGroups(responses: ImageShape, imageWidth: number, params: PoolParams): Cell[][] {
  const [down, across] = poolWindows(params);
  const poolsAcross = windowsAlong(responses.width, across);
  const columnSpans = spansAlong(responses.width, across);
  const groups = new Map<number, Cell[]>();
  for (const rows of spansAlong(responses.height, down)) {
    for (const columns of columnSpans) {
      const corners = rows.places.flatMap((y) => columns.places.map((x) => cornerAt(y, x, imageWidth)));
      const pools = rows.pools.flatMap((y) => columns.pools.map((x) => y * poolsAcross + x));
      groups.set(corners.length, [...(groups.get(corners.length) ?? []), { corners, pools }]);
    }
  }
  return [...groups.values()];
}

function spansAlong(side: number, windows: Windows): Span[] {
  const { size, stride } = windows;
  const all = [...Array(windowsAlong(side, windows)).keys()];
  const spans = new Map<string, Span>();
  for (let place = 0; place < side; place++) {
    const pools = all.filter((pool) => place >= pool * stride && place < pool * stride + size);
    if (pools.length === 0) continue;
    const span = spans.get(pools.join()) ?? { places: [], pools };
    spans.set(pools.join(), span);
    span.places.push(place);
  }
  return [...spans.values()];
}
