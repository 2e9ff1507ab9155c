import { LintelError } from '../core/errors.js';
import { classicRecipes } from './classic/index.js';
import { denseRecipes } from './dense/index.js';
import { imageRecipes } from './image/index.js';
import type { Recipe } from './recipe.js';
import { textRecipes } from './text/index.js';

/** Every recipe but `auto`, which chooses among pipelines instead of being one. */
export const fixedRecipes: readonly Recipe[] = [
  ...denseRecipes,
  ...imageRecipes,
  ...textRecipes,
  ...classicRecipes,
];

export function fixedRecipe(name: string): Recipe {
  const recipe = fixedRecipes.find((known) => known.name === name);
  if (recipe) return recipe;
  const names = ['auto', ...fixedRecipes.map((known) => known.name)].join(', ');
  throw new LintelError('invalid-pipeline', `There is no recipe named "${name}". The recipes are: ${names}.`);
}
