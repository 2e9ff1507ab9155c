export { DropConstantColumns } from './drop-constant-columns.js';
export { type KeptFeatures, keptFeatures } from './feature-origins.js';
export { L1Selector } from './l1-selector.js';
export { VarianceThreshold } from './variance-threshold.js';
