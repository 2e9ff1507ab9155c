export { DecisionTree } from './decision-tree.js';
export { RandomForest } from './random-forest.js';
