import type { ImageShape } from '../../core/data/shape.js';
import { windowsAlong } from '../../nodes/image/windows.js';

/** The size to work at: no side longer than `maxSide`, in the image's proportions, and none under two patches. */
export function workingSize(
  { height, width }: ImageShape,
  maxSide: number,
  patchSize: number,
): { height: number; width: number } {
  const scale = Math.min(1, maxSide / Math.max(height, width));
  const scaled = (side: number): number => Math.max(2 * patchSize, Math.round(side * scale));
  return { height: scaled(height), width: scaled(width) };
}

/** The pools along a side of `positions` responses: by default two, and otherwise as few as span it. */
export function poolsAlong(
  positions: number,
  wantedSize: number = Math.ceil(positions / 2),
  wantedStride?: number,
): { size: number; stride: number; count: number } {
  const size = Math.min(positions, wantedSize);
  const steps = Math.ceil(positions / size) - 1;
  const stride = wantedStride ?? (steps > 0 ? Math.floor((positions - size) / steps) : size);
  return { size, stride, count: windowsAlong(positions, { size, stride }) };
}
