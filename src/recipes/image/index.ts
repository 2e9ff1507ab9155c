import type { Recipe } from '../recipe.js';

export const imageRecipes: readonly Recipe[] = [];
