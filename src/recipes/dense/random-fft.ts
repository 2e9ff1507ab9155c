import { z } from 'zod';
import { Pipeline } from '../../core/pipeline.js';
import { deriveSeed } from '../../core/random.js';
import { LeastSquares } from '../../nodes/learn/least-squares/least-squares.js';
import { leastSquaresParams } from '../../nodes/learn/least-squares/problem.js';
import { LinearRectifier, PaddedFFT, RandomSign } from '../../nodes/vector/fourier/index.js';
import { MaxClassifier } from '../../nodes/vector/max-classifier.js';
import { VectorCombiner } from '../../nodes/vector/vector-combiner.js';
import { asVectors, vectorKinds } from '../as-vectors.js';
import { defineRecipe, type Recipe } from '../recipe.js';

const { lambda, solver, precision } = leastSquaresParams;

export const randomFft: Recipe = defineRecipe({
  name: 'random-fft',
  summary:
    'Least squares on rectified random Fourier features. For dense vectors and small, aligned images such as digits.',
  accepts: vectorKinds,
  params: {
    branches: z
      .int()
      .min(1)
      .max(256)
      .default(4)
      .describe('Sets of random features. More are slower and more accurate'),
    lambda,
    solver,
    precision: precision
      .unwrap()
      .default('auto')
      .describe(precision.description as string),
  },
  build({ branches, ...learner }, { input, seed }) {
    const features = Array.from({ length: branches }, (_, branch) =>
      RandomSign({ seed: deriveSeed(seed, branch) })
        .andThen(PaddedFFT())
        .andThen(LinearRectifier()),
    );
    return asVectors(input)
      .andThen(Pipeline.gather(features))
      .andThen(VectorCombiner())
      .andThen(LeastSquares(learner))
      .andThen(MaxClassifier());
  },
});
