import type { Vector } from '../core/data/batch.js';
import type { Shape } from '../core/data/shape.js';
import { Pipeline } from '../core/pipeline.js';
import { ImageVectorizer } from '../nodes/image/image-vectorizer.js';
import { TableEncoder } from '../nodes/table/index.js';

/** The kinds of data that a recipe for vectors takes. */
export const vectorKinds = ['vector', 'image', 'table'] as const;

/** The start of a recipe for vectors. */
export function asVectors(input: Shape): Pipeline<never, Vector> {
  if (input.kind === 'table') return TableEncoder();
  return input.kind === 'image' ? ImageVectorizer() : new Pipeline([]);
}
