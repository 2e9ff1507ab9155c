import type { Recipe } from '../recipe.js';
import { linear } from './linear.js';
import { linearPixels } from './linear-pixels.js';
import { randomFft } from './random-fft.js';

export const denseRecipes: readonly Recipe[] = [linear, linearPixels, randomFft];
