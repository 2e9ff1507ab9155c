import type { Recipe } from '../recipe.js';
import { bagOfWords, lowercaseBagOfWords } from './bag-of-words.js';
import { naiveBayes } from './naive-bayes.js';
import { textSvm } from './text-svm.js';
import { tfidf } from './tfidf.js';

export const textRecipes: readonly Recipe[] = [bagOfWords, lowercaseBagOfWords, tfidf, naiveBayes, textSvm];
