import type { Recipe } from '../recipe.js';
import { decisionTree, randomForest } from './trees.js';

export const classicRecipes: readonly Recipe[] = [decisionTree, randomForest];
