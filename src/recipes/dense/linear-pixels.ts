import { GrayScaler } from '../../nodes/image/gray-scaler.js';
import { ImageVectorizer } from '../../nodes/image/image-vectorizer.js';
import { LeastSquares } from '../../nodes/learn/least-squares/least-squares.js';
import { leastSquaresParams } from '../../nodes/learn/least-squares/problem.js';
import { MaxClassifier } from '../../nodes/vector/max-classifier.js';
import { defineRecipe, type Recipe } from '../recipe.js';

const { lambda, solver } = leastSquaresParams;

export const linearPixels: Recipe = defineRecipe({
  name: 'linear-pixels',
  summary: 'Least squares on grey pixels. The baseline that other image recipes must beat.',
  accepts: ['image'],
  params: { lambda, solver },
  build: (params) =>
    GrayScaler().andThen(ImageVectorizer()).andThen(LeastSquares(params)).andThen(MaxClassifier()),
});
