import { z } from 'zod';
import type { Image, Label, Vector } from '../../core/data/batch.js';
import type { ImageShape } from '../../core/data/shape.js';
import type { ParamsOf } from '../../core/define.js';
import { type Chainable, Pipeline } from '../../core/pipeline.js';
import { filterCount } from '../../nodes/image/convolution.js';
import { Flipper, ImageVectorizer, Pooler, Resize, SymmetricRectifier } from '../../nodes/image/index.js';
import { LeastSquares } from '../../nodes/learn/least-squares/least-squares.js';
import { leastSquaresParams } from '../../nodes/learn/least-squares/problem.js';
import { InterceptAdder, MaxClassifier, SignedSquareRoot, StandardScaler } from '../../nodes/vector/index.js';
import { poolsAlong, workingSize } from './geometry.js';

const { lambda, solver, blockSize, epochs } = leastSquaresParams;
const pixels = z.int().min(1).max(1024);

export const vocabularyParams = {
  filters: filterCount.unwrap().default(400).describe('More filters are slower and more accurate'),
  lambda: lambda
    .unwrap()
    .optional()
    .describe('The weight of the penalty |x|². By default it grows with the features'),
  patchSize: z.int().min(2).max(16).default(6).describe('The side of a filter, in pixels'),
  poolSize: pixels.optional().describe('The side of a pool. The default gives four quadrants'),
  poolStride: pixels.optional().describe('The step between pools. By default as few pools as span the image'),
  maxSide: pixels.default(48).describe('Larger images are first shrunk to this many pixels a side'),
  squareRoot: z.boolean().default(true).describe('Take the square root of the pooled features'),
  intercept: z.boolean().default(true).describe('Add a column of ones'),
  flips: z.boolean().default(false).describe('Also train on mirrored images, which takes twice as long'),
  solver,
  blockSize,
  epochs,
};
type VocabularyParams = ParamsOf<typeof vocabularyParams>;

/** What the vocabulary recipes share: all but the choice of filters. */
export function vocabularyPipeline(
  convolver: Chainable<Image, Image>,
  params: VocabularyParams,
  input: ImageShape,
): Pipeline<Image, Label> {
  const { patchSize, solver, blockSize, epochs } = params;
  const size = workingSize(input, params.maxSide, patchSize);
  const [down, across] = [size.height, size.width].map((side) =>
    poolsAlong(side - patchSize + 1, params.poolSize, params.poolStride),
  );
  const lambda = params.lambda ?? defaultLambda(2 * params.filters * down.count * across.count);
  return when<Image>(size.height !== input.height || size.width !== input.width, Resize(size))
    .andThen(when(params.flips, Flipper()))
    .andThen(convolver)
    .andThen(SymmetricRectifier())
    .andThen(Pooler({ size: [down.size, across.size], stride: [down.stride, across.stride] }))
    .andThen(ImageVectorizer())
    .andThen(when<Vector>(params.squareRoot, SignedSquareRoot()))
    .andThen(StandardScaler())
    .andThen(when<Vector>(params.intercept, InterceptAdder()))
    .andThen(LeastSquares({ lambda, solver, blockSize, epochs }))
    .andThen(MaxClassifier());
}

/** The features are standardised, so a row's squared length is their number, and the penalty must keep up with it. */
function defaultLambda(features: number): number {
  return Math.round(100 + features / 32);
}

function when<T>(wanted: boolean, node: Pipeline<T, T>): Pipeline<T, T> {
  return wanted ? node : new Pipeline([]);
}
