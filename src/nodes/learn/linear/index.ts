export { LinearSVM } from './linear-svm.js';
export { LogisticRegression } from './logistic-regression.js';
export { NaiveBayes } from './naive-bayes.js';
export { OneVsAll } from './one-vs-all.js';
