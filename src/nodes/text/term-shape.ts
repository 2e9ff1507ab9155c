import type { VectorShape } from '../../core/data/shape.js';

/** The distinct terms in a text, for planning. */
const TYPICAL_TERMS = 150;

/** Sparse rows with a column for each term. */
export function termShape(width: number): VectorShape {
  return { kind: 'vector', width, nonZeros: Math.min(width, TYPICAL_TERMS) };
}
