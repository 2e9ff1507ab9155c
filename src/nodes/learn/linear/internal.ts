export { separateClasses } from './dual-descent.js';
export { JoinClassScores } from './join-class-scores.js';
export { summariseLoss } from './loss-pass.js';
export { sumByClass } from './naive-bayes.js';
export { multiplyBlock } from './row-products.js';
