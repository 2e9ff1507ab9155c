export { sampleForBins } from './bin-edges.js';
export { binRows } from './binned-rows.js';
export { growTree } from './grow-tree.js';
export { TreeModel } from './tree-model.js';
