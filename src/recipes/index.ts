import { autoRecipe } from './auto/index.js';
import { fixedRecipes } from './fixed-recipes.js';
import type { RecipeInfo } from './recipe.js';

export const recipes: readonly RecipeInfo[] = [autoRecipe, ...fixedRecipes];
