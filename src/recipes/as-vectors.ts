import type { Vector } from '../core/data/batch.js';
import type { Shape } from '../core/data/shape.js';
import { Pipeline } from '../core/pipeline.js';
import { ImageVectorizer } from '../nodes/image/image-vectorizer.js';

/** The kinds of data that a recipe for vectors takes. */
export const vectorKinds = ['vector', 'image'] as const;

/** The start of a recipe for vectors. */
export function asVectors(input: Shape): Pipeline<never, Vector> {
  return input.kind === 'image' ? ImageVectorizer() : new Pipeline([]);
}
