import type { Recipe } from '../recipe.js';
import { patchVocab } from './patch-vocab.js';
import { randomVocab } from './random-vocab.js';

export const imageRecipes: readonly Recipe[] = [randomVocab, patchVocab];
