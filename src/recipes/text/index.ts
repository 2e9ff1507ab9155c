import type { Recipe } from '../recipe.js';

export const textRecipes: readonly Recipe[] = [];
