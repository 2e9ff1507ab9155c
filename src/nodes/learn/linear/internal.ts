export { separateClass } from './dual-descent.js';
export { JoinClassScores } from './join-class-scores.js';
export { summariseLoss } from './loss-pass.js';
export { sumByClass } from './naive-bayes.js';
export { scoreGradientBlock } from './row-space.js';
