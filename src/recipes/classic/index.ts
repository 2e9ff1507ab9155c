import type { Recipe } from '../recipe.js';

export const classicRecipes: readonly Recipe[] = [];
