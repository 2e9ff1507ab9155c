import type { Recipe } from '../recipe.js';

export const denseRecipes: readonly Recipe[] = [];
