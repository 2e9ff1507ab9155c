import { LeastSquares } from '../../nodes/learn/least-squares/least-squares.js';
import { leastSquaresParams } from '../../nodes/learn/least-squares/problem.js';
import { MaxClassifier } from '../../nodes/vector/max-classifier.js';
import { asVectors, vectorKinds } from '../as-vectors.js';
import { defineRecipe, type Recipe } from '../recipe.js';

const { lambda, solver } = leastSquaresParams;

export const linear: Recipe = defineRecipe({
  name: 'linear',
  summary: 'Least squares on the numbers as they are. A quick baseline for vectors and images.',
  accepts: vectorKinds,
  params: { lambda, solver },
  build: (params, { input }) => asVectors(input).andThen(LeastSquares(params)).andThen(MaxClassifier()),
});
