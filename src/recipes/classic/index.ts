import type { Recipe } from '../recipe.js';
import { linearSvm } from './linear-svm.js';
import { logisticRegression } from './logistic-regression.js';
import { decisionTree, randomForest } from './trees.js';

export const classicRecipes: readonly Recipe[] = [decisionTree, randomForest, linearSvm, logisticRegression];
